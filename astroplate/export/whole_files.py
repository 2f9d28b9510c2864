"""Files are written whole or not at all."""

import contextlib
import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from ..errors import InputError, shown
from ..options.checks import listed


def checked_output(path: str | os.PathLike[str], suffixes: Sequence[str]) -> Path:
    """The path, if a file of one of these formats can be written there."""
    target = Path(path)
    try:
        _refuse_loop(target)
        if is_folder(path):
            example = target / f"name{suffixes[0]}"
            raise _refusal(target, f"it is a folder. Name a file, such as {example}")
        if target.suffix.lower() not in suffixes:
            cause = (
                f"this cannot be a {target.suffix} file" if target.suffix else "it has no suffix"
            )
            raise _refusal(target, f"{cause}. End the name in {listed(suffixes)}")
        if not target.parent.is_dir():
            raise _refusal(target, f"there is no folder {target.parent}. Create it first")
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise _refusal(target, "it is read-only or not a plain file. Choose another name")
        if not os.access(target.resolve().parent, os.W_OK):
            raise _refusal(target, "its folder is read-only. Choose another place with -o")
    except OSError as error:
        raise _failure(target, error) from None
    return target


def is_folder(path: str | os.PathLike[str]) -> bool:
    return os.fspath(path).endswith(("/", os.sep)) or os.path.isdir(path)  # noqa: PTH112 (never raises)


def checked_folder(path: str | os.PathLike[str]) -> Path:
    """The path, if it is a folder to write into or can become one."""
    target = Path(path)
    try:
        _refuse_loop(target)
        existing = target if target.exists() else target.parent
        if not existing.is_dir():
            raise _refusal(target, f"there is no folder {existing}. Create it, or choose another")
        if not os.access(existing, os.W_OK):
            raise _refusal(target, "the folder is read-only. Choose another place with -o")
    except OSError as error:
        raise _failure(target, error) from None
    return target


def write_whole(files: Mapping[Path, bytes]) -> None:
    """No file is replaced until all have been written in full."""
    drafts: dict[Path, Path] = {}
    try:
        for path, content in files.items():
            # Resolved, so that a link to the file stays a link.
            target = path.resolve()
            target.parent.mkdir(exist_ok=True)
            drafts[path] = target.with_name(f".astroplate-{os.urandom(6).hex()}.tmp")
            with drafts[path].open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                drafts[path].chmod(target.stat().st_mode)
        for path, draft in drafts.items():
            draft.replace(path.resolve())
    except OSError as error:
        raise _failure(path, error) from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()


def _refuse_loop(target: Path) -> None:
    """Path.exists hides a loop of links, and Path.resolve would raise no OSError for it."""
    try:
        target.stat()
    except (FileNotFoundError, NotADirectoryError):
        return
    except ValueError:
        raise InputError(f"Cannot write {shown(target)}: no file can have that name.") from None


def _refusal(path: Path, cause_and_fix: str) -> InputError:
    return InputError(f"Cannot write {path}: {cause_and_fix}.")


def _failure(path: Path, error: OSError) -> InputError:
    cause = (error.strerror or "the system refused").lower()
    return _refusal(path, f"{cause}. Choose another place with -o")
