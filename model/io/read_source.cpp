#include "model/io/read_source.h"

#include "model/data/stacked_source.h"
#include "model/io/delimited_text.h"
#include "model/io/files.h"
#include "model/io/layer_file.h"
#include "model/messages.h"

#include <QDir>
#include <QFileInfo>

namespace sympatry {

QStringList textFilePatterns() {
    return {"*.csv", "*.tsv", "*.txt", "*.dat", "*.gz"};
}

QStringList layerFilePatterns() {
    return {"*.shp", "*.gpkg", "*.geojson", "*.json", "*.geojsonl", "*.topojson", "*.fgb", "*.kml",
            "*.gpx", "*.mif",  "*.gdb",     "*.dbf",  "*.xlsx",     "*.xls",      "*.ods"};
}

std::shared_ptr<const Source> readSource(const QString& path, const QString& layer) {
    const QString fileName = QFileInfo(QDir::cleanPath(path)).fileName();
    const bool isLayer = QDir::match(layerFilePatterns(), fileName);
    if (!isLayer && !layer.isEmpty())
        refuse(QString("%1 is a text table, which has no layers.").arg(fileName), "--layer");
    Source source = isLayer ? readLayer(path, layer) : readDelimited(readFile(path), fileName);
    source.path = path;
    source.files = {path};
    return std::make_shared<const Source>(std::move(source));
}

std::shared_ptr<const Source> readSources(const QStringList& paths, const QString& layer) {
    std::vector<std::shared_ptr<const Source>> sources;
    for (const QString& path : paths)
        sources.push_back(readSource(path, layer));
    return sources.size() == 1 ? sources.front() : stacked(sources);
}

} // namespace sympatry
