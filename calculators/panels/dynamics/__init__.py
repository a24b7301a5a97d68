"""Torsional vibration, starts, critical speeds and universal joints."""
