#include "model/project/project.h"

#include "model/io/files.h"
#include "model/io/true_scale.h"
#include "model/project/fields.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace sympatry {
namespace {

const QByteArray signature = "Sympatry project ";

QByteArray checksumOf(const QByteArray& body) {
    return QCryptographicHash::hash(body, QCryptographicHash::Sha256).toHex();
}

void pageField(Archive& archive, PageId& page) {
    std::vector<Choice<PageId>> pages;
    for (const PageInfo& each : registry().pages)
        pages.push_back({each.id, each.id.id, {}});
    archive("page", page, pages);
}

struct StoredChance {
    PageId page = registry().pages.front().id;
    ChosenChance chance = {};
};

void fields(Archive& archive, StoredChance& stored) {
    pageField(archive, stored.page);
    archive("null", stored.chance.null, nullModels());
    archive("strata", stored.chance.strata);
    archive("intensity", stored.chance.weighting, weightings);
}

void chancesField(Archive& archive, Document::State& state) {
    std::optional<std::vector<StoredChance>> stored;
    if (!archive.reads()) {
        stored.emplace();
        for (const auto& [page, chance] : state.chances)
            stored->push_back({page, chance});
    }
    archive("questions", stored);
    // Up to format 3, one null model served every question.
    if (!stored) {
        state.chances = sameChanceEverywhere(state.settings);
        return;
    }
    for (const auto& [page, chance] : *stored)
        state.chances[page] = chance;
}

/// Data as they were for an earlier result.
struct Reading {
    /// Null for the project's own.
    std::shared_ptr<const Source> source;
    ColumnChoice columns;
};

void fields(Archive& archive, Reading& reading) {
    archive.shared("source", reading.source);
    archive("columns", reading.columns);
    Archive::require(!reading.source || reading.source->table.rowCount() > 0);
}

/// Also notes in each result which one is its own.
std::vector<Reading> otherReadings(Project& project) {
    std::vector<const DataSet*> seen;
    std::vector<Reading> readings;
    for (PastResult& past : project.results) {
        past.reading.reset();
        if (!past.data || past.data == project.state.data)
            continue;
        past.reading = static_cast<std::size_t>(std::ranges::find(seen, past.data.get()) - seen.begin());
        if (past.reading < seen.size())
            continue;
        seen.push_back(past.data.get());
        readings.push_back({past.data->source == project.state.data->source ? nullptr : past.data->source,
                            past.data->columns});
    }
    return readings;
}

void projectFields(Archive& archive, Project& project, Source& source, ColumnChoice& columns,
                   std::vector<Reading>& readings) {
    archive("readings", readings);
    archive("source", source);
    archive("columns", columns);
    archive("settings", project.state.settings);
    chancesField(archive, project.state);
    archive("sets", project.state.sets);
    archive("current_set", project.state.currentSet);
    pageField(archive, project.page);
    archive("results", project.results);
    archive("figure_style", project.figureStyle);
}

void requireFit(const DataSet& data, Settings& settings, PageId page) {
    for (const Setting* setting : registry().settings())
        Archive::require(setting->fits(data, settings));
    Archive::require(registry().page(page).suits(data));
    // A later release may know a value such as #REF! for no class.
    if (settings.scope.classes)
        settings.scope.classes->removeIf(
            [&](const QString& name) { return !data.classNames.contains(name); });
}

} // namespace

void fields(Archive& archive, RestrictionSet& set) {
    archive("name", set.name);
    archive.shared("rows", set.rows);
}

void fields(Archive& archive, PastResult& past) {
    pageField(archive, past.page);
    archive("settings", past.settings);
    archive("reading", past.reading);
    archive("title", past.title);
    archive("verdict", past.verdict);
    std::map<QString, QByteArray> numbers;
    for (const auto& [id, json] : past.numbers)
        numbers[toQString(id)] = json;
    mapField(archive, "numbers", numbers);
    for (const auto& [id, json] : numbers)
        past.numbers[id.toStdString()] = json;
}

bool isProjectPath(const QString& path) {
    return path.endsWith(".sympatry", Qt::CaseInsensitive);
}

QByteArray encodeProject(const Project& project) {
    Archive::Shared shared;
    Archive archive(shared);
    Project copy = project;
    Source source = *project.state.data->source;
    ColumnChoice columns = project.state.data->columns;
    std::vector<Reading> readings = otherReadings(copy);
    projectFields(archive, copy, source, columns, readings);
    QCborMap map = archive.map();
    map[QLatin1String("shared")] = shared.stored;
    return map.toCborValue().toCbor();
}

Project decodeProject(const QByteArray& bytes, int version) {
    QCborParserError error;
    QCborMap value = QCborValue::fromCbor(bytes, &error).toMap();
    Archive::require(error.error == QCborError::NoError);
    migrate(value, version);
    Archive::Shared shared{value.value(QLatin1String("shared")).toArray()};
    shared.objects.resize(static_cast<std::size_t>(shared.stored.size()));
    shared.types.resize(shared.objects.size());
    Archive archive(shared, value);
    Project project;
    Source source;
    ColumnChoice columns;
    std::vector<Reading> readings;
    projectFields(archive, project, source, columns, readings);
    Archive::require(source.table.rowCount() > 0);
    // Version 1 took any projection for true to scale.
    if (version == 1)
        noteDistortion(source);

    Document::State& state = project.state;
    state.data = makeDataSet(std::make_shared<const Source>(std::move(source)), columns);
    requireFit(*state.data, state.settings, project.page);
    for (const RestrictionSet& set : state.sets)
        Archive::require(set.rows && set.rows->size() == state.data->table().rowCount());
    Archive::require(!state.currentSet || *state.currentSet < state.sets.size());
    std::vector<std::shared_ptr<const DataSet>> others(readings.size());
    std::ranges::transform(readings, others.begin(), [&](const Reading& each) {
        return makeDataSet(each.source ? each.source : state.data->source, each.columns);
    });
    for (PastResult& past : project.results) {
        Archive::require(!past.reading || *past.reading < others.size());
        past.data = past.reading ? others[*past.reading] : state.data;
        requireFit(*past.data, past.settings, past.page);
    }
    return project;
}

void saveProject(const Project& project, const QString& path) {
    const QByteArray body = encodeProject(project);
    writeFile(path, signature + QByteArray::number(projectVersion()) + '\n' + checksumOf(body) + '\n' + body);
}

Project readProject(const QString& path) {
    const QByteArray bytes = readFile(path);
    const QString name = QFileInfo(path).fileName();
    const qsizetype lineEnd = bytes.indexOf('\n');
    const int version = bytes.startsWith(signature) && lineEnd > 0
                            ? bytes.first(lineEnd).sliced(signature.size()).toInt()
                            : 0;
    if (version < 1)
        refuse(QString("%1 is not a Sympatry project. Open a .sympatry file that was saved with File > Save "
                       "Project.")
                   .arg(name));
    if (version > projectVersion())
        refuse(QString("%1 was saved by a newer Sympatry, in format %2, and this one reads up to format %3. "
                       "Update Sympatry to open it.")
                   .arg(name, QString::number(version), QString::number(projectVersion())));
    const QByteArray checksum = bytes.mid(lineEnd + 1, 64);
    const QByteArray body = bytes.mid(lineEnd + 66);
    Archive::require(checksum == checksumOf(body));
    return decodeProject(body, version);
}

} // namespace sympatry
