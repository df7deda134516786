"""The structural drawings, as a DXF and as a PDF of the same sheets."""
