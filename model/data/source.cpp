#include "model/data/source.h"

#include "model/data/reading_concerns.h"

namespace sympatry {

Cautions LayerGeometry::distortionWarning(bool usesDegrees) const {
    if (distortion.isEmpty())
        return {};
    if (usesDegrees)
        return {concerns::convertedCoordinates,
                {distortion + " The coordinates were converted, so distances are metres on the ground."}};
    return {concerns::distortedProjection,
            {distortion + " The coordinates are used as they stand, with that error."}};
}

void Source::addWarningsOf(const Source& part) {
    // Two censuses that were cut from one file have the same warnings.
    const QStringList known = warnings.texts();
    for (const Caution& each : part.warnings.all())
        if (!known.contains(each.text))
            warnings.add(each.concern, part.table.fileName + ": " + each.text);
}

} // namespace sympatry
