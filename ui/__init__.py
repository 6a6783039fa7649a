"""What a person sees of a result: styles, maps, charts, reports and menus."""
