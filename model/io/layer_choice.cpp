#include "model/io/layer_choice.h"

#include "model/data/column_guess.h"
#include "model/data/reading_concerns.h"
#include "model/io/stacked_source.h"
#include "model/messages.h"

namespace sympatry {
namespace {

bool isUsable(const Source& source) {
    return source.table.rowCount() > 0 && hasPlaces(source);
}

Source readAll(const LayerList& layers) {
    std::vector<Source> parts;
    QStringList names;
    QStringList left;
    for (const QString& name : layers.names) {
        Source part = layers.read(name);
        const bool hasPoints = isUsable(part) && !part.outlines;
        (hasPoints ? names : left) << name;
        if (part.table.fileName == layers.fileName)
            part.table.fileName += QString(", %1 %2").arg(layers.kind, inQuotes(name));
        if (hasPoints)
            parts.push_back(std::move(part));
    }
    if (parts.empty())
        refuse(QString("No %1 of %2 has points with coordinates named x and y, or the like. Read them one at "
                       "a time.")
                   .arg(layers.kind, layers.fileName),
               "--layer");
    Source all = stacked(std::move(parts), names, layers.kind);
    all.table.fileName = layers.fileName;
    if (!left.isEmpty())
        all.warnings.add(concerns::partNotRead,
                         QString("Left out, having no points with coordinates: %1.").arg(listed(left)));
    return all;
}

Source readFirstUsable(const LayerList& layers) {
    std::optional<Source> chosen;
    for (const QString& name : layers.names) {
        Source source = layers.read(name);
        source.layer = name;
        const bool isFound = isUsable(source);
        if (isFound || !chosen || source.table.rowCount() > chosen->table.rowCount())
            chosen = std::move(source);
        if (isFound)
            break;
    }
    if (layers.names.size() > 1)
        chosen->warnings.add(concerns::partNotRead,
                             QString("The file has the %1s %2. The one read is %3.")
                                 .arg(layers.kind, listed(layers.names), inQuotes(chosen->layer)));
    return std::move(*chosen);
}

} // namespace

Source readChosen(const LayerList& layers, const ReadOptions& options) {
    const QStringList all = layers.names + layers.others;
    if (all.isEmpty())
        refuse(QString("%1 has no %2 of data. Open a file that has points or polygons.")
                   .arg(layers.fileName, layers.kind));
    Source source;
    if (options.allLayers) {
        source = readAll(layers);
    } else if (options.layer.isEmpty() && !layers.names.isEmpty()) {
        source = readFirstUsable(layers);
    } else {
        const QString name = options.layer.isEmpty() ? all.front() : options.layer;
        if (!all.contains(name))
            refuse(QString("%1 has no %2 %3. Its %2s are %4.")
                       .arg(layers.fileName, layers.kind, inQuotes(name), listed(all)),
                   "--layer");
        source = layers.read(name);
        source.layer = name;
    }
    if (source.table.rowCount() == 0)
        refuse(QString("The %1 %2 of %3 has no rows of data. Open one that has points or polygons.")
                   .arg(layers.kind, inQuotes(source.layer), layers.fileName));
    source.layers = layers.names;
    return source;
}

} // namespace sympatry
