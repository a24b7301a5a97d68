"""Friction clutches and torque limiters."""
