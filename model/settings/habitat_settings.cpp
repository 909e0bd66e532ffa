#include "model/settings/habitat_settings.h"

#include "model/data/data_set.h"

namespace sympatry {
namespace {

class ShownLayerOption : public ColumnOption {
public:
    ShownLayerOption()
        : ColumnOption({.group = "habitat",
                        .key = "shown",
                        .label = "S&how",
                        .tip = "The layer in the plots and on the map"}) {}

    std::vector<Field> fields() const override { return {{names().label, names().tip, LayerInput{this}}}; }
};

const ShownLayerOption theShownLayer;

} // namespace

HabitatSetting::HabitatSetting(Squares squares, bool (*isShown)(const Settings&))
    : Setting({.group = "habitat", .key = "unused", .label = "La&yers", .tip = "The layers that are used"}),
      m_squares(squares), m_isShown(isShown) {}

std::vector<Flag> HabitatSetting::flags() const {
    std::vector<Flag> flags{{"use", "A,B", "the layers to use (default: all)"}};
    if (m_squares == Squares::Offered)
        flags.push_back({"squares", "", "the habitat model also has the square of each numeric layer"});
    return flags;
}

void HabitatSetting::read(const Flags& flags, const DataSet& data, Settings& settings) const {
    HabitatChoice& choice = settings.null.habitat;
    choice.hasSquares = flags.has("squares");
    if (!flags.has("use"))
        return;
    choice.unusedLayers = data.layerNames();
    for (const QString& name : flags.list("use"))
        choice.unusedLayers.removeAll(data.layerCalled(name).name());
}

void HabitatSetting::store(Archive& archive, Settings& settings) const {
    archive("unused", settings.null.habitat.unusedLayers);
    archive("squares", settings.null.habitat.hasSquares);
}

void HabitatSetting::copy(const Settings& from, Settings& to) const {
    to.null.habitat = from.null.habitat;
}

std::vector<Field> HabitatSetting::fields() const {
    return {{names().label, names().tip, LayersInput{m_squares == Squares::Offered}, m_isShown}};
}

const HabitatSetting habitatSetting(HabitatSetting::Squares::Offered);
const Option<QString>& shownLayer = theShownLayer;
const SwitchOption
    showsContours({.group = "habitat", .key = "contours", .label = "&Contours", .isShared = true});

} // namespace sympatry
