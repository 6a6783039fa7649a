"""A scan's result as a page to print."""

from .page import is_cluster_layer, result_layout, save_picture

__all__ = ["is_cluster_layer", "result_layout", "save_picture"]
