#include "model/run/methods.h"

#include "model/format.h"
#include "model/run/result.h"
#include "model/run/scope.h"

namespace sympatry {

QString Methods::cite(const Reference& reference) {
    m_references << toQString(reference.entry);
    return toQString(reference.citation);
}

void Methods::add(const QString& sentence) {
    if (!sentence.isEmpty())
        m_sentences << sentence;
}

void Methods::addWindow(const Scope& scope) {
    const MapFrame& frame = scope.data->frame;
    add(QString("The study area (%1%2) held %3.")
            .arg(windowText(*scope.window, frame.unit),
                 scope.windowIsGuessed ? ", the bounding box of the points" : "",
                 counted(scope.pattern.size(), "point")));
    if (frame.projection)
        add("Coordinates were projected (" + frame.projectionName() + ").");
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
    if (infoOf(result.settings.null.kind).isFitted)
        add("The null model was fitted to the same data, so the test is conservative.");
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
