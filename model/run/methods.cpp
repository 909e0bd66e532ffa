#include "model/run/methods.h"

#include "engine/geometry/found_outline.h"
#include "model/data/fates.h"
#include "model/data/plant_key.h"
#include "model/format.h"
#include "model/run/cautions.h"
#include "model/run/habitat_scope.h"
#include "model/run/layer_cover.h"
#include "model/run/result.h"
#include "model/run/scope.h"
#include "model/run/strata.h"

namespace sympatry {

QString Methods::cite(const Reference& reference) {
    m_references << toQString(reference.entry);
    return toQString(reference.citation);
}

void Methods::add(const QString& sentence) {
    if (!sentence.isEmpty())
        m_sentences << sentence;
}

void Methods::addReading(const DataSet& data) {
    const ColumnChoice& columns = data.columns;
    for (const QString& sentence : data.source->methods)
        add(sentence);
    if (const std::optional<Condition> wanted = columns.wantedRows())
        add("We used the rows where " + wanted->text() + ".");
    if (columns.hasFates && columns.label != fates::column)
        add("Recruits were left out.");
    if (!columns.onePer.isEmpty()) {
        const QString sizes = data.stemSizeColumn();
        add(QString("Of the stems with %1, we kept %2.")
                .arg(plantKeyText(columns.onePer, data.frame.unit),
                     sizes.isEmpty() ? "one" : "the one with the largest " + sizes));
    }
    QStringList breaks;
    for (const double each : columns.breaks)
        breaks << exactText(each);
    if (!breaks.isEmpty())
        add(QString("Classes were made by cutting %1 at %2, each break belonging to the class above it.")
                .arg(columns.secondLabel.isEmpty() ? *columns.label : columns.secondLabel, listed(breaks)));
}

void Methods::addWindow(const Scope& scope) {
    if (scope.uncut) {
        addWindow(*scope.uncut);
        add(QString("The habitat layers had gaps, so we kept to ground that all of them covered. That left "
                    "out %1, and kept %2.")
                .arg(lossText(scope), counted(scope.pattern.size(), "point")));
        return;
    }
    addReading(*scope.data);
    const MapFrame& frame = scope.data->frame;
    if (scope.isPooled())
        add(QString("The %1 (%2; typically %3%4) held %5. Points of different plots were never neighbours, "
                    "and the null model acted within each.")
                .arg(counted(scope.plotWindows.size(), "plot"), listed(scope.data->columns.plot.names()),
                     windowText(*scope.window, frame.unit),
                     scope.windowIsGuessed ? ", the bounding box of its points" : "",
                     counted(scope.pattern.size(), "point")));
    else
        add(QString("The study area (%4%1%2) held %3.")
                .arg(windowText(*scope.window, frame.unit),
                     scope.windowIsGuessed ? ", the bounding box of the points" : "",
                     counted(scope.pattern.size(), "point"),
                     scope.plotName.isEmpty() ? "" : "plot " + scope.plotName + ", "));
    const auto isFound = [](const auto& window) { return window->origin() == Window::Origin::Found; };
    if (isFound(scope.window) || std::ranges::any_of(scope.plotWindows, isFound))
        add(QString("A found outline is the convex hull of the points of all classes, less any large empty "
                    "notches in their rim (%1), enlarged by the area that it is expected to miss (%2).")
                .arg(cite(duckham2008), cite(ripleyRasson1977)));
    if (frame.projection)
        add("Coordinates were projected (" + frame.projectionName() + ").");
}

void Methods::addNull(const Result& result, const DataSet& data) {
    addNull(result);
    if (infoOf(result.settings.null.kind).followsHabitat())
        describeHabitatModel(*this, data, result.settings.null.habitat);
}

void Methods::addNull(const Result& result) {
    const NullMethod& null = infoOf(result.settings.null.kind).method;
    QString text = toQString(null.text);
    if (null.source)
        text.replace("{source}", cite(*null.source));
    add("The null model was " + text + ".");
    add(QString("We used %1 with seed %2, at the %3 level.")
            .arg(result.progress.text(), QString::number(result.settings.seed),
                 percent(result.settings.alpha)));
}

void Methods::addNullCaveat(const Result& result) {
    add(nullCaveat(result.settings.null.kind, Weighting::None));
}

void Methods::addShuffling(const Scope& scope, const Settings& settings, const QString& strata) {
    if (infoOf(settings.null.kind).movesPoints())
        return;
    if (settings.null.isRestricted()) {
        const std::vector<std::size_t> sizes = scope.pattern.classSizes();
        std::vector<std::size_t> held(sizes.size());
        for (std::size_t i = 0; i < scope.rows.size(); ++i)
            held[scope.pattern.labels[i]] += (*settings.null.restriction)[scope.rows[i]] ? 1 : 0;
        QStringList parts;
        for (qsizetype label = 0; label < scope.classNames.size(); ++label)
            if (held[label] > 0)
                parts << QString("%1 of the %2 points of %3")
                             .arg(countText(held[label]), countText(sizes[label]), scope.classNames[label]);
        add("The restriction set held " + listed(parts) + ".");
    }
    if (!strata.isEmpty())
        add((settings.null.kind == NullKind::Marks ? "Marks" : "Labels") +
            QString(" were permuted only within levels of ") + strataInWords(strata) + ".");
    add(sizeClassMethod(strata));
}

void Methods::addCounts(const Scope& scope, const Focus& focus) {
    if (focus.from.isEmpty())
        return;
    const std::vector<std::size_t> sizes = scope.pattern.classSizes();
    const auto countOf = [&](const QString& name) {
        return countText(sizes[scope.labelOf(name)]) + " were " + name;
    };
    add("Of these, " + countOf(focus.from) + (focus.isPair() ? " and " + countOf(focus.to) : "") + ".");
}

QString Methods::paragraph() const {
    return m_sentences.join(' ') + " The analysis was run in Sympatry " SYMPATRY_VERSION ".";
}

QStringList Methods::references() const {
    QStringList sorted = m_references;
    sorted.removeDuplicates();
    sorted.sort();
    return sorted;
}

} // namespace sympatry
