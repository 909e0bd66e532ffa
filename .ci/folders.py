"""Checks that a layer includes only those above it, and that no folders include each other."""
import graphlib
import re
from collections import defaultdict


def problems(root, sources, layers):
    found = []
    includes = defaultdict(set)
    for path in sources:
        folder = path.parent.relative_to(root)
        for name in re.findall(r'^#include "(.+)/[^/]+"', path.read_text(), re.MULTILINE):
            layer = name.split("/")[0]
            if layer in layers and layers.index(layer) > layers.index(folder.parts[0]):
                found.append(f"{path}: includes {name}, of a later layer")
            if name != str(folder):
                includes[str(folder)].add(name)
    try:
        graphlib.TopologicalSorter(includes).prepare()
    except graphlib.CycleError as error:
        found.append("These folders include each other: " + ", ".join(error.args[1]))
    return found
