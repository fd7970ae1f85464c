"""What guards the site: limits, trusted proxies and the content policy."""
