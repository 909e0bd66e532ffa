"""Seeded data sets of the sizes that the benchmark needs."""
import json
import random


def write_points(path, rows):
    with open(path, "w") as file:
        file.write("x,y,species\n")
        file.writelines(f"{x:.2f},{y:.2f},s{label}\n" for x, y, label in rows)
    return path


def forest(path, stems, species, width, height):
    """Abundance falls with rank, as in a real forest plot."""
    chance = random.Random(1)
    labels = chance.choices(range(species), [1 / (rank + 1) for rank in range(species)], k=stems)
    return write_points(path, ((chance.uniform(0, width), chance.uniform(0, height), s) for s in labels))


def city(path):
    """125,000 events of 10 kinds, many of them at the same address."""
    chance = random.Random(2)
    rows = []
    while len(rows) < 125_000:
        x, y = (min(max(chance.gauss(7500, 2500), 0), 15_000) for _ in range(2))
        stack = 973 if not rows else min(int(chance.paretovariate(1.3)), 973)
        rows += [(x, y, label) for label in chance.choices(range(10), range(1, 11), k=stack)]
    return write_points(path, rows[:125_000])


def parcels(path):
    """112,819 six-sided parcels with gaps between them, small at the centre; 817 have held = 1."""
    chance = random.Random(3)
    count, side = 112_819, 336
    held = set(chance.sample(range(count), 817))

    def stretch(cell):
        share = 2 * cell / side - 1
        return round(20_000 * (1 + 0.3 * share + 0.7 * share**3), 2)

    corners = [(0.05, 0.05), (0.45, 0), (0.85, 0.05), (0.85, 0.85), (0.45, 0.9), (0.05, 0.85)]
    features = []
    for number in range(count):
        column, row = divmod(number, side)
        ring = [[stretch(column + x + 0.09 * chance.random()), stretch(row + y + 0.09 * chance.random())]
                for x, y in corners]
        features.append({"type": "Feature", "properties": {"held": int(number in held)},
                         "geometry": {"type": "Polygon", "coordinates": [ring + ring[:1]]}})
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return path
