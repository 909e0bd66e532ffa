#include "app/cli/read_settings.h"

#include "app/cli/layer_flags.h"
#include "engine/geometry/found_outline.h"
#include "engine/geometry/traced_window.h"
#include "model/data/census_columns.h"
#include "model/data/column_names.h"
#include "model/data/measure_columns.h"
#include "model/data/reading_concerns.h"
#include "model/data/size_classes.h"
#include "model/data/unit_set.h"
#include "model/io/plot_windows.h"
#include "model/io/read_source.h"
#include "model/io/region_file.h"
#include "model/messages.h"
#include "model/project/project.h"
#include "model/run/scope.h"
#include "model/settings/common_settings.h"

#include <QFileInfo>

#include <set>

namespace sympatry {
namespace {

Window readWindow(const QString& text, const DataSet& data) {
    const MapFrame& frame = data.frame;
    if (!data.plots.isEmpty() &&
        (text == "hull" || text == "estimate" || text == "outline" || text.startsWith("trace:")))
        refuse("One window made from the points cannot serve several plots. Give their limits.",
               "--window and --plot-windows");
    if (text == "hull")
        return Window::hull(data.pattern.points);
    if (text == "estimate")
        return Window::estimated(data.pattern.points);
    if (text == "outline")
        return foundOutline(data.pattern.points);
    if (const QString prefix = "trace:"; text.startsWith(prefix)) {
        const QStringList parts = text.sliced(prefix.size()).split(',');
        if (parts.size() > 1 && parts.sliced(1) != QStringList("gaps"))
            refuse("--window trace: takes the side of a square, and then perhaps the word gaps, as in "
                   "trace:20,gaps.");
        return tracedWindow(data.pattern.points, flagNumber("window", parts.front()),
                            parts.size() > 1 ? Gaps::Kept : Gaps::Filled);
    }
    if (const QString prefix = "circle:"; text.startsWith(prefix)) {
        const std::vector<double> circle = flagNumbers("window", text.sliced(prefix.size()).split(','));
        if (circle.size() != 3)
            refuse("--window circle: takes three numbers, X,Y,RADIUS.");
        if (!frame.originalCrs.isEmpty())
            return Window::polygon(regionInOriginal(
                Window::circle({circle[0], circle[1]}, circle[2]).outline().parts().front().outer, frame));
        return Window::circle(frame.toMap(Point{circle[0], circle[1]}), circle[2]);
    }
    if (!text.contains(',') || QFileInfo::exists(text))
        return Window::polygon(readRegion(text, frame));
    const std::vector<double> corners = flagNumbers("window", text.split(','));
    if (corners.size() != 4)
        refuse("--window takes four numbers, X0,Y0,X1,Y1, or a polygon file.");
    const Box box{{corners[0], corners[1]}, {corners[2], corners[3]}};
    if (!frame.originalCrs.isEmpty())
        return Window::polygon(regionInOriginal(ringOf(Window::rectangle(box).bounds()), frame));
    return rectangularWindow(box, frame);
}

std::vector<double> readBreaks(const QString& text, const std::shared_ptr<const Source>& source,
                               ColumnChoice choice) {
    const QString prefix = "quantiles:";
    if (!text.startsWith(prefix))
        return flagNumbers("breaks", text.split(','));
    const uint classes = text.sliced(prefix.size()).toUInt();
    if (classes < 2 || classes > 100 || !choice.label)
        refuse("--breaks quantiles: takes a number of classes from 2 to 100, and goes with --class.");
    const QString column = choice.secondLabel.isEmpty() ? std::exchange(*choice.label, {})
                                                        : std::exchange(choice.secondLabel, {});
    return quantileBreaks(valuesAtPoints(*makeDataSet(source, choice), column), classes);
}

std::shared_ptr<const Source> withCensusFlags(std::shared_ptr<const Source> source, const Flags& flags,
                                              const ColumnChoice& choice) {
    flags.exclude("later", "census");
    const bool joins = flags.has("later") || flags.has("census");
    if (joins != flags.has("id") || (flags.has("alive") && !joins))
        refuse("--later or --census goes with --id, the column of tags; --alive goes with them too.");
    if (!joins)
        return source;
    CensusRule rule{ColumnKey::parse(*flags.text("id"), source->table), {}};
    if (const auto alive = flags.text("alive"))
        rule.alive = Condition::parse(*alive, source->table);
    if (const auto path = flags.text("later"))
        return withLaterCensus(*source, readJoinedTable(*path, source->options.encoding), rule, choice);
    const QString text = *flags.text("census");
    const QString column = text.section('=', 0, 0);
    const QStringList censuses =
        text.contains('=') ? text.section('=', 1).split(',') : censusesIn(source->table, column);
    if (censuses.size() != 2 || censuses[0] == censuses[1])
        refuse(QString("Name two of the censuses %1, as in --census %2=FIRST,LATER.")
                   .arg(listed(censusesIn(source->table, column)), column));
    return withLaterCensus(censusOf(*source, column, censuses[0]), censusOf(*source, column, censuses[1]),
                           rule, choice);
}

std::optional<QString> readUnit(const Flags& flags) {
    const std::optional<QString> text = flags.text("unit");
    if (!text)
        return std::nullopt;
    const QString known = unitCalled(*text);
    if (known == degreeUnit)
        refuse("--unit takes a unit of length, such as m or ft. For longitude and latitude, give --lonlat.");
    return known.isEmpty() ? text->trimmed() : known;
}

PlantKey readPlantKey(const Flags& flags, const Table& table) {
    PlantKey key{ColumnKey::parse(flags.text("one-per").value_or(""), table),
                 flags.number("one-within").value_or(0)};
    if (flags.has("one-within") && (key.isEmpty() || key.within <= 0))
        refuse("--one-within takes a distance above 0, and goes with --one-per, as in --one-per tag "
               "--one-within 2.");
    return key;
}

} // namespace

std::shared_ptr<const DataSet> readData(const Flags& flags) {
    if (isProjectPath(flags.files().front()))
        refuse("That is a project, and this command reads data files.", "sympatry run --help");
    flags.exclude("lonlat", "planar");
    flags.exclude("layer", "all-layers");
    for (const char* polar : {"distance", "azimuth"})
        for (const char* axis : {"x", "y"})
            flags.exclude(polar, axis);
    const bool isPolar = flags.has("distance") || flags.has("azimuth");
    ColumnChoice choice{.x = flags.text(isPolar ? "distance" : "x"),
                        .y = flags.text(isPolar ? "azimuth" : "y"),
                        .label = flags.text("class"),
                        .isPolar = isPolar,
                        .decimalMark = flags.choice("decimal", decimalMarks),
                        .asWritten = flags.has("as-written")};
    choice.meaning = flags.choice("classes-are", classMeanings);
    choice.datePart = flags.choice("date-part", dateParts).value_or(DatePart::Whole);
    choice.count = flags.text("count").value_or("");
    if (flags.has("lonlat") || flags.has("planar"))
        choice.lonLat = flags.has("lonlat");
    choice.unit = readUnit(flags);
    const ReadOptions reading{.layer = flags.text("layer").value_or(""),
                              .allLayers = flags.has("all-layers"),
                              .encoding = flags.text("encoding").value_or(""),
                              .keepsProjection = flags.has("planar")};
    auto source = readSources(flags.files(), reading);
    if (flags.has("join") != flags.has("key"))
        refuse("--join and --key go together: one names the table, the other the column of codes.");
    if (const auto key = flags.text("key"))
        source = joined(*source, key->section('=', 0, 0),
                        readJoinedTable(*flags.text("join"), reading.encoding), key->section('=', -1));
    source = withCensusFlags(source, flags, choice);
    if (choice.label && choice.label->contains('+') && !source->table.find(*choice.label)) {
        choice.secondLabel = choice.label->section('+', 1);
        choice.label = choice.label->section('+', 0, 0);
    }
    choice.plot = ColumnKey::parse(flags.text("plot").value_or(""), source->table);
    choice.onePer = readPlantKey(flags, source->table);
    if (flags.has("one-per"))
        choice.largestIn = flags.text("mark").value_or("");
    choice.mergesLookAlikes = flags.has("merge-labels");
    choice.poolBelow = flags.count("pool-below", 0, Table::mostRows).value_or(0);
    choice.coincident = flags.choice("coincident", coincidentChoices)
                            .value_or(flags.has("jitter") ? Coincident::Jitter : Coincident::Keep);
    choice.jitter = flags.number("jitter").value_or(0);
    choice.roundedTo = flags.number("unround").value_or(0);
    if (flags.has("unround") && choice.roundedTo <= 0)
        refuse("--unround takes the step to which the coordinates were rounded, such as 0.5.");
    choice.jitterSeed = readChance(flags).seed;
    source = withLayerFlags(source, flags, choice);
    std::vector<Condition> conditions;
    for (const QString& text : flags.texts("where"))
        conditions.push_back(Condition::parse(text, source->table));
    if (!conditions.empty())
        choice.where = Condition::joined(Condition::Kind::All, conditions);
    if (const auto breaks = flags.text("breaks"))
        choice.breaks = readBreaks(*breaks, source, choice);
    auto data = makeDataSet(source, choice);
    if (choice.unit && *data->columns.lonLat)
        refuse(QString("The coordinates of %1 are longitude and latitude, so distances are in metres. Leave "
                       "--unit out, or give --planar if they are not degrees.")
                   .arg(data->fileName()));
    if (const auto mark = flags.text("mark"))
        valuesAtPoints(*data, *mark);
    QStringList misspelt;
    for (const char* option : {"restrict", "positive"})
        if (const auto text = flags.text(option))
            misspelt << Condition::parse(*text, source->table).warnings(source->table);
    if (misspelt.isEmpty())
        return data;
    DataSet warned = *data;
    warned.warnings += {concerns::misspeltValue, misspelt};
    return std::make_shared<const DataSet>(std::move(warned));
}

Settings readScope(const Flags& flags, const DataSet& data) {
    Settings settings;
    if (flags.has("keep"))
        settings.scope.classes = flags.list("keep");
    flags.exclude("keep", "hide-below");
    if (const auto least = flags.count("hide-below", 0, Table::mostRows))
        settings.scope.classes = data.classesOfAtLeast(*least);
    settings.scope.window = statedWindowOf(data);
    if (const auto window = flags.text("window"))
        settings.scope.window = std::make_shared<const Window>(readWindow(*window, data));
    settings.scope.clip = flags.has("clip");
    flags.exclude("window", "plot-windows");
    if (const auto path = flags.text("plot-windows"))
        settings.scope.plotWindows = readPlotWindows(*path, data);
    settings.scope.onlyPlot = flags.text("only-plot").value_or("");

    return settings;
}

Settings readSettings(const Flags& flags, const DataSet& data, std::span<const Analysis* const> analyses) {
    Settings settings = readScope(flags, data);
    levelOption.read(flags, data, settings);
    std::set<const Setting*> done;
    for (const Analysis* analysis : analyses)
        for (const Setting* setting : analysis->settings)
            if (done.insert(setting).second)
                setting->read(flags, data, settings);
    const Analysis& main = *analyses.front();
    if (main.usualNull && !flags.has("null") && settings.null.kind != NullKind::RestrictionSet)
        settings.null.kind = main.usualNull(data, settings);
    if (settings.null.bandwidth && !main.settingsFrom(settings).null.bandwidth)
        refuse("--bandwidth goes with --null heterogeneous, or with --intensity.");
    if (!settings[labelStrata].isEmpty() && infoOf(settings.null.kind).movesPoints())
        refuse("--strata goes with the null models that shuffle labels.");
    if (!main.uses(focusSetting) && done.contains(&focusSetting) && settings.focus != Focus() &&
        settings[falseAlarmTrials] == 0)
        refuse("Here --from and --to name the cell for --false-alarms, and go only with it.");
    return settings;
}

Settings readChance(const Flags& flags) {
    Settings settings;
    seedOption.read(flags, {}, settings);
    levelOption.read(flags, {}, settings);
    return settings;
}

} // namespace sympatry
