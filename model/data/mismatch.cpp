#include "model/data/mismatch.h"

#include "model/format.h"

namespace sympatry {

QString mismatchText(const DataSet& data, const Region& region) {
    Box box;
    for (const Segment& edge : region.edges())
        box.include(data.frame.toFile(edge.from));
    return mismatchText(data, box, "the outline");
}

QString mismatchText(const DataSet& data, const Box& box, const QString& thing) {
    const auto extent = [](const Box& each) {
        return QString("x from %1 to %2 and y from %3 to %4")
            .arg(significant(each.low.x, 6), significant(each.high.x, 6), significant(each.low.y, 6),
                 significant(each.high.y, 6));
    };
    const auto fitsTheGlobe = [](const Box& each) {
        return Box{{-180, -90}, {360, 90}}.contains(each.low) &&
               Box{{-180, -90}, {360, 90}}.contains(each.high);
    };
    QString advice = "Give both in the same coordinates.";
    if (fitsTheGlobe(box) != fitsTheGlobe(data.boundsInFile))
        advice = "One seems to be in degrees and the other not. Give both in the same coordinates, or save "
                 "both with their coordinate systems.";
    return QString("The points have %1; %4 has %2. %3")
        .arg(extent(data.boundsInFile), extent(box), advice, thing);
}

} // namespace sympatry
