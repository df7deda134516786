"""Questions about the whole building, which run the analysis and its checks again."""
