#include "model/data/doubts.h"

#include "model/data/coordinates.h"
#include "model/data/data_set.h"

namespace sympatry {
namespace {

bool fitsTheGlobe(const Box& box) {
    return box.low.x >= -180 && box.high.x <= 360 && box.low.y >= -90 && box.high.y <= 90;
}

bool hasFractions(const Box& box) {
    return box.low.x != std::round(box.low.x) || box.high.y != std::round(box.high.y);
}

/// Small and far from 0, as a site on the globe is; or far to the west.
bool looksLikeASite(const Box& box) {
    const auto gap = [](double low, double high) { return std::max({low, -high, 0.0}); };
    const double size = std::max(box.width(), box.height());
    const double farthest = std::max(gap(box.low.x, box.high.x), gap(box.low.y, box.high.y));
    return fitsTheGlobe(box) && box.high.x <= 180 && hasFractions(box) && size > 0 &&
           ((farthest > 3 && farthest > 2 * size) || box.high.x < -30);
}

/// A plot's own coordinates start near 0, or are centred on it. Few points leave wider margins.
bool looksLikeAPlot(const Box& box, std::size_t points) {
    const double margin = std::max(0.25, 6 / static_cast<double>(points));
    const auto startsAtZero = [margin](double low, double high) {
        const double nearest = std::min(std::abs(low), std::abs(high));
        return nearest <= (low < 0 && high > 0 ? 0.1 : margin) * (high - low);
    };
    const double size = std::max(box.width(), box.height());
    const bool isRound = std::min(box.width(), box.height()) > (0.9 - margin) * size;
    return (startsAtZero(box.low.x, box.high.x) && startsAtZero(box.low.y, box.high.y)) ||
           (isRound && length(box.centre()) <= 0.6 * margin * size);
}

QString extentText(const DataSet& data) {
    const Box& box = data.boundsInFile;
    const auto number = [](double value) { return QString::number(value, 'g', 6); };
    return QString("The coordinates of %1 (x from %2 to %3, y from %4 to %5)")
        .arg(data.fileName(), number(box.low.x), number(box.high.x), number(box.low.y), number(box.high.y));
}

Doubt aboutDegrees(const DataSet& data, const ColumnChoice& given, const QString& finding) {
    Doubt doubt{
        .question = "Are these longitude and latitude, or distances in a plot?",
        .evidence = extentText(data) + " " + finding,
        .answers = {{{"Distances in a Plot", given}, {"Longitude and Latitude", given}}},
        .advice =
            "They were read as distances on a plane. Give --lonlat if they are degrees, or --planar if not."};
    doubt.answers[0].choice.lonLat = false;
    doubt.answers[1].choice.lonLat = true;
    if (*data.columns.lonLat) {
        std::swap(doubt.answers[0], doubt.answers[1]);
        doubt.advice =
            "They were read as degrees. Give --planar if they are not degrees but metres or the like, or "
            "--lonlat if they are.";
    }
    return doubt;
}

std::optional<Doubt> degreesDoubt(const DataSet& data, const ColumnChoice& given, std::size_t places) {
    if (given.lonLat || given.unit || data.columns.isPolar || data.source->isGenerated || data.source->window)
        return std::nullopt;
    const Box& box = data.boundsInFile;
    const auto& geometry = data.source->geometry;
    const std::size_t count = data.source->outlines ? 100 : places;
    if (*data.columns.lonLat) {
        const bool isCertain =
            (geometry && geometry->original) || holdsAngles(data.table().column(*data.columns.x));
        if (isCertain || places < 5 || box.width() > 200 ||
            !looksLikeAPlot(box, std::max<std::size_t>(count, 12)))
            return std::nullopt;
        return aboutDegrees(
            data, given, "are labelled as longitude and latitude, but lie near 0, 0 as those of a plot do.");
    }
    if (geometry && !geometry->crs.isEmpty())
        return looksLikeASite(box)
                   ? std::optional(aboutDegrees(
                         data, given,
                         "look like longitude and latitude, though the file names a projected system."))
                   : std::nullopt;
    if (!data.columns.unit->isEmpty())
        return std::nullopt;
    const Doubt doubt =
        aboutDegrees(data, given, "look like longitude and latitude, but nothing says that they are.");
    if (looksLikeASite(box) && !data.source->outlines)
        throw DoubtError(doubt);
    const bool mayBe =
        fitsTheGlobe(box) && (data.source->outlines || hasFractions(box)) && !looksLikeAPlot(box, count);
    return mayBe ? std::optional(doubt) : std::nullopt;
}

/// 512.067 and 712.424 in a table that otherwise has decimal commas, or semicolons and no other numbers to go
/// by.
std::optional<Doubt> thousandsDoubt(const DataSet& data, const ColumnChoice& given, std::size_t places) {
    const Table& table = data.table();
    if (given.decimalMark || given.asWritten || *data.columns.lonLat || data.source->geometry)
        return std::nullopt;
    const Column& x = table.column(*data.columns.x);
    const MarkEvidence inX = markEvidenceIn(x);
    if (inX.shown || !inX.unclearPoint || markEvidenceIn(table.column(*data.columns.y)).shown)
        return std::nullopt;
    const auto anyShows = [&](DecimalMark mark) {
        return std::ranges::any_of(table.columns, [&](const Column& column) {
            return looksLikeNumber(firstValueOf(column)) && markEvidenceIn(column).shown == mark;
        });
    };
    const bool isFarFromZero = !looksLikeAPlot(data.boundsInFile, places);
    if (!anyShows(DecimalMark::Comma) &&
        !(table.commasAreDecimal && isFarFromZero && !anyShows(DecimalMark::Point)))
        return std::nullopt;
    Doubt doubt{.question = "Do the dots mark decimals or thousands?",
                .evidence =
                    QString("The dots in the coordinates of %1, such as %2, may stand between thousands.")
                        .arg(data.fileName(), toQString(x.at(*inX.unclearPoint))),
                .answers = {{{"Decimals", given}, {"Thousands", given}}},
                .advice = "They were read as decimal points. Give --decimal comma if they mark thousands, or "
                          "--decimal point if not."};
    doubt.answers[0].choice.decimalMark = DecimalMark::Point;
    doubt.answers[1].choice.decimalMark = DecimalMark::Comma;
    return doubt;
}

} // namespace

std::optional<Doubt> doubtAbout(const DataSet& data, const ColumnChoice& given, std::size_t places) {
    const std::optional<Doubt> degrees = degreesDoubt(data, given, places);
    const std::optional<Doubt> thousands = thousandsDoubt(data, given, places);
    return thousands ? thousands : degrees;
}

} // namespace sympatry
