#include "app/examples/examples.h"

#include "model/io/read_source.h"
#include "model/io/region_file.h"

namespace sympatry {
namespace {

constexpr std::array all{
    Example{"Lansing Woods", "lansing.csv", "ft", Box{{0, 0}, {924, 924}}, "Gerrard 1969"},
    Example{"Hyytiälä forest", "hyytiala.csv", "m", Box{{0, 0}, {20, 20}},
            "Kokkila, Mäkelä and Nikinmaa 2002"},
    Example{"Bramble canes", "bramble.csv", "m", Box{{0, 0}, {3, 3}}, "Hutchings 1979"},
    Example{"Urkiola Woods", "urkiola.csv", "m", "urkiola-window.gpkg", "Laskurain 2008"},
    Example{"Chorley cancers", "chorley.csv", "km", "chorley-window.gpkg", "Diggle 1990"},
    Example{"Forest fires", "fires.csv", "km", "fires-window.gpkg", "Castilla-La Mancha, via J. Mateu"},
};

} // namespace

std::span<const Example> examples() {
    return all;
}

OpenedExample readExample(const Example& example) {
    const QString folder = ":/examples/";
    OpenedExample opened{makeDataSet(readSource(folder + example.file), {.unit = example.unit})};
    const Box* box = std::get_if<Box>(&example.window);
    opened.settings.study.window = std::make_shared<const Window>(
        box ? Window::rectangle(*box)
            : Window::polygon(
                  readRegion(folder + std::get<const char*>(example.window), opened.data->frame)));
    return opened;
}

} // namespace sympatry
