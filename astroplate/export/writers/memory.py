"""Whether there is memory for a large piece of work. Compiled code would abort without it."""

import mmap
import re
from contextlib import suppress
from pathlib import Path

# Linux lends more than it has, so there its own accounts count too: the machine's, a container's.
_LIMITS = (
    ("/proc/meminfo", r"MemAvailable: +(\d+)", 1024),
    ("/sys/fs/cgroup/memory.max", r"^(\d+)", 1),
    ("/sys/fs/cgroup/memory/memory.limit_in_bytes", r"^(\d+)", 1),
)


def has_room_for(size_bytes: int) -> bool:
    for file, pattern, unit_bytes in _LIMITS:
        with suppress(OSError):
            found = re.search(pattern, Path(file).read_text("ascii"))
            if found and int(found[1]) * unit_bytes < size_bytes:
                return False
    try:
        # Pages that are never touched cost nothing.
        mmap.mmap(-1, size_bytes).close()
    except (OSError, MemoryError, OverflowError):
        return False
    return True
