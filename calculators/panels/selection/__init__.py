"""Sizing a drive, checking one coupling, and design torque."""
