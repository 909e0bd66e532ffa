#include "app/examples/examples.h"

#include "model/io/read_source.h"

namespace sympatry {
namespace {

constexpr std::array all{
    Example{"Lansing Woods", "lansing.csv", "ft", {{0, 0}, {924, 924}}, "Gerrard 1969"},
    Example{"Hyytiälä forest", "hyytiala.csv", "m", {{0, 0}, {20, 20}}, "Kokkila, Mäkelä and Nikinmaa 2002"},
    Example{"Bramble canes", "bramble.csv", "m", {{0, 0}, {3, 3}}, "Hutchings 1979"},
};

} // namespace

std::span<const Example> examples() {
    return all;
}

OpenedExample readExample(const Example& example) {
    OpenedExample opened{
        makeDataSet(readSource(QString(":/examples/") + example.file), {.unit = example.unit})};
    opened.settings.study.window = std::make_shared<const Window>(Window::rectangle(example.window));
    return opened;
}

} // namespace sympatry
