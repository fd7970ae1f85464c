"""Quantities, expression trees and the worksheet. Nothing here knows of Django."""
