#include "app/cli/read_settings.h"

#include "model/analysis/areal_analysis.h"
#include "model/analysis/fit_analysis.h"
#include "model/analysis/mean_distance_analysis.h"
#include "model/analysis/study.h"
#include "model/data/unit_set.h"
#include "model/io/read_source.h"
#include "model/io/region_file.h"
#include "model/messages.h"
#include "model/project/project.h"

#include <QFileInfo>

namespace sympatry {
namespace {

std::vector<double> numbersIn(const QString& name, const QStringList& parts) {
    std::vector<double> numbers;
    for (const QString& part : parts)
        numbers.push_back(optionNumber(name, part));
    return numbers;
}

Window readWindow(const QString& text, const DataSet& data) {
    const MapFrame& frame = data.frame;
    if (text == "hull")
        return Window::hull(data.pattern.points);
    if (const QString prefix = "circle:"; text.startsWith(prefix)) {
        const std::vector<double> circle = numbersIn("window", text.sliced(prefix.size()).split(','));
        if (circle.size() != 3)
            refuse("--window circle: takes three numbers, X,Y,RADIUS.");
        if (!frame.originalCrs.isEmpty())
            return Window::polygon(regionInOriginal(
                Window::circle({circle[0], circle[1]}, circle[2]).outline().parts().front().outer, frame));
        return Window::circle(frame.toMap(Point{circle[0], circle[1]}), circle[2]);
    }
    if (!text.contains(',') || QFileInfo::exists(text))
        return Window::polygon(readRegion(text, frame));
    const std::vector<double> corners = numbersIn("window", text.split(','));
    if (corners.size() != 4)
        refuse("--window takes four numbers, X0,Y0,X1,Y1, or a polygon file.");
    const Box box{{corners[0], corners[1]}, {corners[2], corners[3]}};
    if (!frame.originalCrs.isEmpty())
        return Window::polygon(regionInOriginal(ringOf(Window::rectangle(box).bounds()), frame));
    return rectangularWindow(box, frame);
}

QuadratGrid readQuadrats(const QString& text) {
    const QStringList parts = text.toLower().split('x');
    const QuadratGrid grid{parts.value(0).toUInt(), parts.value(1).toUInt()};
    if (parts.size() != 2 || std::min(grid.columns, grid.rows) < 1 ||
        std::max(grid.columns, grid.rows) > QuadratGrid::most)
        refuse(
            QString("--quadrats takes COLUMNSxROWS, such as 3x3, each from 1 to %1.").arg(QuadratGrid::most));
    return grid;
}

NullSettings readNull(const Options& options, const DataSet& data, NullKind usual) {
    const bool restricts = options.has("restrict") || options.has("restrict-region");
    NullSettings null{
        .kind = options.choice("null", nullModels()).value_or(restricts ? NullKind::RestrictionSet : usual)};
    if (restricts != (null.kind == NullKind::RestrictionSet))
        refuse("--null rrl goes with --restrict or --restrict-region, and they go with no other null model.");
    options.exclude("restrict", "restrict-region");
    null.bandwidth = options.number("bandwidth");
    if (null.bandwidth && null.kind != NullKind::Heterogeneous)
        refuse("--bandwidth goes with --null heterogeneous.");
    if (const auto condition = options.text("restrict"))
        null.restriction =
            std::make_shared<const RowMask>(Condition::parse(*condition, data.table()).matches(data.table()));
    if (const auto path = options.text("restrict-region")) {
        const Region region = readRegion(*path, data.frame);
        null.restriction = std::make_shared<const RowMask>(data.rowsIn(region));
        if (data.pointsIn(*null.restriction) == 0)
            refuse("The restriction set holds none of the points. " + mismatchText(data, region),
                   "--restrict-region");
    }
    return null;
}

GroupSettings readGroups(const Options& options, const DataSet& data) {
    GroupSettings groups{.usesLocation = !options.has("no-location"),
                         .height = options.text("z").value_or(""),
                         .strata = options.text("strata").value_or(""),
                         .power = options.number("minkowski").value_or(2),
                         .snapLimit = options.number("snap"),
                         .pairs = options.has("pairs")};
    if (options.has("responses"))
        groups.responses = options.list("responses");
    if (const auto path = options.text("network"))
        groups.network = std::make_shared<const Network>(readNetwork(*path, data.frame));
    const bool isOnlyPlane = groups.responses.isEmpty() && !groups.network && !data.frame.projection;
    groups.locationPower = options.number("location-power").value_or(isOnlyPlane ? groups.power : 2);
    return groups;
}

} // namespace

std::shared_ptr<const DataSet> readData(const Options& options) {
    if (isProjectPath(options.files().front()))
        refuse("That is a project, and this command reads data files.", "sympatry run --help");
    options.exclude("lonlat", "planar");
    options.exclude("layer", "all-layers");
    for (const char* polar : {"distance", "azimuth"})
        for (const char* axis : {"x", "y"})
            options.exclude(polar, axis);
    const bool isPolar = options.has("distance") || options.has("azimuth");
    ColumnChoice choice{.x = options.text(isPolar ? "distance" : "x"),
                        .y = options.text(isPolar ? "azimuth" : "y"),
                        .label = options.text("class"),
                        .isPolar = isPolar,
                        .decimalMark = options.choice("decimal", decimalMarks),
                        .asWritten = options.has("as-written")};
    choice.datePart = options.choice("date-part", dateParts).value_or(DatePart::Whole);
    choice.count = options.text("count").value_or("");
    if (options.has("lonlat") || options.has("planar"))
        choice.lonLat = options.has("lonlat");
    const ReadOptions reading{.layer = options.text("layer").value_or(""),
                              .allLayers = options.has("all-layers"),
                              .encoding = options.text("encoding").value_or(""),
                              .keepsProjection = options.has("planar")};
    auto source = readSources(options.files(), reading);
    if (options.has("join") != options.has("key"))
        refuse("--join and --key go together: one names the table, the other the column of codes.");
    if (const auto key = options.text("key"))
        source = joined(*source, key->section('=', 0, 0),
                        readJoinedTable(*options.text("join"), reading.encoding), key->section('=', -1));
    std::vector<Condition> conditions;
    for (const QString& text : options.texts("where"))
        conditions.push_back(Condition::parse(text, source->table));
    if (!conditions.empty())
        choice.where = Condition::joined(Condition::Kind::All, conditions);
    if (choice.label && choice.label->contains('+') && !source->table.find(*choice.label)) {
        choice.secondLabel = choice.label->section('+', 1);
        choice.label = choice.label->section('+', 0, 0);
    }
    choice.mergesLookAlikes = options.has("merge-labels");
    choice.poolBelow = options.count("pool-below", 0, Table::mostRows).value_or(0);
    choice.coincident = options.choice("coincident", coincidentChoices)
                            .value_or(options.has("jitter") ? Coincident::Jitter : Coincident::Keep);
    choice.jitter = options.number("jitter").value_or(0);
    Settings chance;
    readChance(options, chance);
    choice.jitterSeed = chance.seed;
    auto data = makeDataSet(source, choice);
    QStringList misspelt;
    for (const char* option : {"restrict", "positive"})
        if (const auto text = options.text(option))
            misspelt << Condition::parse(*text, source->table).warnings(source->table);
    if (misspelt.isEmpty())
        return data;
    DataSet warned = *data;
    warned.warnings << misspelt;
    return std::make_shared<const DataSet>(std::move(warned));
}

Settings readSettings(const Options& options, const DataSet& data) {
    Settings settings;
    if (options.has("keep"))
        settings.study.classes = options.list("keep");
    options.exclude("keep", "hide-below");
    if (const auto least = options.count("hide-below", 0, Table::mostRows))
        settings.study.classes = data.classesOfAtLeast(*least);
    settings.study.window = statedWindowOf(data);
    if (const auto window = options.text("window"))
        settings.study.window = std::make_shared<const Window>(readWindow(*window, data));
    settings.study.clip = options.has("clip");

    options.exclude("neighbours", "radius");
    if (const auto count = options.count("neighbours", 1, 1'000'000'000))
        settings.table.neighbourhood = settings.localNeighbourhood = Neighbourhood::nearest(*count);
    if (const auto radius = options.number("radius"))
        settings.table.neighbourhood = settings.localNeighbourhood = Neighbourhood::within(*radius);

    CurveSettings& curve = settings.curve;
    curve.function = options.choice("function", curveFunctions()).value_or(curve.function);
    curve.correction = options.choice("correction", corrections);
    curve.focus = {options.text("from").value_or(""), options.text("to").value_or("")};
    if (const auto distances = options.text("r"))
        curve.distances = settings.areas.radii = readRange("r", *distances);
    AreaSettings& areas = settings.areas;
    if (const auto rule = options.text("positive"))
        areas.positives = positivesWhere(data.table(), Condition::parse(*rule, data.table()));
    areas.tail = options.choice("test", arealTails).value_or(areas.tail);
    areas.centres = options.choice("centres", arealCentres).value_or(areas.centres);
    areas.csrTests = options.has("csr-tests");
    settings.groups = readGroups(options, data);

    settings.distanceTail = options.choice("tail", distanceTails).value_or(settings.distanceTail);
    settings.fit.model = options.choice("model", fitModels).value_or(settings.fit.model);
    if (options.has("quadrats") && settings.fit.model != NullKind::Trend)
        refuse("--quadrats goes with --model trend.");
    if (const auto quadrats = options.text("quadrats"))
        settings.fit.quadrats = readQuadrats(*quadrats);

    options.exclude("all-pairs", "from");
    options.exclude("all-pairs", "to");
    const bool ofOneClass = options.accepts("from") && !options.has("all-pairs") && !curve.focus.isPair();
    settings.null = readNull(options, data, ofOneClass ? NullKind::Csr : NullKind::RandomLabelling);
    if (const auto simulations = options.count("sims", 0, 10'000'000))
        settings.table.simulations = curve.simulations = *simulations;
    readChance(options, settings);
    return settings;
}

void readChance(const Options& options, Settings& settings) {
    // JSON numbers are exact up to 2⁵³.
    settings.seed = options.count("seed", 0, (std::uint64_t{1} << 53U) - 1).value_or(settings.seed);
    settings.alpha = options.number("alpha").value_or(settings.alpha);
    if (settings.alpha <= 0 || settings.alpha > 0.5)
        refuse("--alpha must be above 0 and at most 0.5; 0.05 is usual.");
}

std::vector<double> readRange(const QString& option, const QString& text) {
    if (!text.contains(':'))
        return numbersIn(option, text.split(','));
    const std::vector<double> range = numbersIn(option, text.split(':'));
    if (range.size() != 3 || range[2] != std::floor(range[2]) || range[2] < 2 || range[2] > 5000)
        refuse(QString("--%1 takes MIN:MAX:COUNT with a count from 2 to 5000, or a list A,B,C.").arg(option));
    return evenDistances(range[0], range[1], static_cast<std::size_t>(range[2]));
}

} // namespace sympatry
