"""The release, which reports and saved revisions record."""

__version__ = "1.2.0"
