"""The web page. Its markup, style and script are in `page`."""
