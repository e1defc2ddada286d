"""Charts, HTML pages and workbooks."""
