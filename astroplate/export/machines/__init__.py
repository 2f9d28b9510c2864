"""The sets of files that a laser cutter or a 3D printer is given."""
