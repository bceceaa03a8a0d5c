"""Catalogue files that were reworded after a release, with the same givens, parts, points and results.

A manifest records the hash of its source, so a build from the earlier wording is recognised by these.
"""

# One entry for each release: the SHA-256 of each file that has changed since.
EARLIER_RELEASES: tuple[dict[str, str], ...] = (
    {
        "condensing-pipe-lead-pipe-parallel-flow": "7f85b765f6f81d13b87f9fe09928b74bb7e67d19d756852b82e424651f093d48",
        "insulated-heating-pipe": "52e96c9340bc218460fabfec77a54e12e85257948a7ee3cb23631003dbff8f27",
        "pin-fin": "3a769aca4f16a4bc3df7c0141852946608c4e22de17fa70a077b54dfe7ec88cf",
    },
)
