"""Drawings, made with the object interface of matplotlib when a document is rendered."""
