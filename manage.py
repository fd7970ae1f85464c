#!/usr/bin/env python3
"""The same as the `joints` command."""

from joints_site.cli import main

if __name__ == "__main__":
    main()
