#include "model/habitat/layer_request.h"

#include "model/io/file_kinds.h"
#include "model/io/files.h"
#include "model/io/read_source.h"
#include "model/messages.h"

namespace sympatry {

QStringList layerFieldsIn(const QString& path) {
    return rasterEndings().contains(endingOf(path))
               ? bandsIn(path)
               : valueColumnsIn(*readSource(path, {.keepsProjection = true}));
}

HabitatLayer readLayer(const LayerRequest& request, const DataSet& data, const Box& area) {
    if (!(area.width() > 0 && area.height() > 0))
        refuse("The points lie on one line, so there is no area to read a layer for. Set a window.",
               "--window");
    if (rasterEndings().contains(endingOf(request.path)))
        return readRasterLayer(request, data, area);
    return layerOfSource(*readSource(request.path, {.keepsProjection = true}), request, data, area);
}

} // namespace sympatry
