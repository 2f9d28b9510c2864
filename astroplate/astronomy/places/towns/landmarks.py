"""Places that the towns lack: great observatories, and the small chief towns of some islands."""

from ...bundle import load_json
from .gazetteer import Town, name_key

_OPTIONAL = frozenset(
    "the of de del du observatory observatories observatorio observatoire telescope national "
    "astronomical summit".split()
)


def landmark_key(name: str) -> str:
    """What a name is filed under. After a change, rebuild the landmarks."""
    words = name_key(name.replace(".", ". ")).split()
    return " ".join("mount" if word == "mt" else word for word in words if word not in _OPTIONAL)


def landmarks_named(name: str) -> list[Town]:
    row = load_json("landmarks").get(landmark_key(name))
    return [Town(*row)] if row else []


def all_landmarks() -> dict[str, Town]:
    """By each key."""
    return {key: Town(*row) for key, row in load_json("landmarks").items()}
