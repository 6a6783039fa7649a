"""The fields of the output layers, where a style or a report needs them too."""
