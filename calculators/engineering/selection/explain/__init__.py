"""The wording of a selection: its working, recommendation, lists, order and links."""
