"""Misalignment and dial alignment."""
