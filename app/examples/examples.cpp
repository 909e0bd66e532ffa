#include "app/examples/examples.h"

#include "model/analyses/areal/areal_options.h"
#include "model/analyses/groups/mrpp_analysis.h"
#include "model/analyses/habitat/association_analysis.h"
#include "model/analyses/marks/sizes_analysis.h"
#include "model/analyses/plot_groups/plot_groups.h"
#include "model/data/layer_edits.h"
#include "model/habitat/layer_request.h"
#include "model/io/read_source.h"
#include "model/io/region_file.h"
#include "model/settings/habitat_settings.h"

namespace sympatry {
namespace {

constexpr std::array all{
    Example{"Lansing Woods", "lansing.csv", "ft", Box{{0, 0}, {924, 924}},
            "Gerrard 1969, by way of spatstat.data", "Do hickories and maples keep apart?"},
    Example{"Hyytiälä forest", "hyytiala.csv", "m", Box{{0, 0}, {20, 20}},
            "Kokkila, Mäkelä and Nikinmaa 2002, by way of spatstat.data", "Do rowans clump among the pines?"},
    Example{"Bramble canes", "bramble.csv", "m", Box{{0, 0}, {3, 3}},
            "Hutchings 1979, by way of spatstat.data", "Do new canes come up beside older ones?"},
    Example{"Urkiola Woods", "urkiola.csv", "m", "urkiola-window.gpkg",
            "Laskurain 2008, by way of spatstat.data", "Do oaks grow under birches?"},
    Example{.name = "Chorley cancers",
            .file = "chorley.csv",
            .unit = "km",
            .window = "chorley-window.gpkg",
            .credit = "Diggle 1990, by way of spatstat.data",
            .question = "Are the cases more clustered than the controls?",
            .meaning = ClassMeaning::States},
    Example{.name = "Forest fires",
            .file = "fires.csv",
            .unit = "km",
            .window = "fires-window.gpkg",
            .credit = "Castilla-La Mancha, from J. Mateu, by way of spatstat.data",
            .question = "Do fires of one cause lie together?",
            .meaning = ClassMeaning::States},
    Example{"North Carolina",
            "carolina.gpkg",
            "m",
            {},
            "Cressie 1993, by way of the R package sf",
            "Are counties with many sudden infant deaths clustered?",
            "sids_rate>2.5"},
    Example{"US counties",
            "counties.gpkg",
            "m",
            {},
            "US Census Bureau and Bureau of Labor Statistics, by way of us-atlas and vega-datasets",
            "Over what distance does high unemployment cluster?",
            "unemployment>0.107"},
    Example{.name = "Migrating birds",
            .file = "birds.csv",
            .unit = "",
            .window = {},
            .credit = "La Sorte and Fink 2017, from eBird, by way of vega-datasets",
            .question = "Do ten migrants spend the year in different places?",
            .page = groupsPage},
    Example{.name = "Dendrite spines",
            .file = "dendrite.csv",
            .unit = "µm",
            .window = {},
            .credit = "Jammalamadaka et al. 2013, by way of spatstat.data",
            .question = "Do three kinds of spine sit on different branches?",
            .page = groupsPage,
            .network = "dendrite-network.gpkg",
            .meaning = ClassMeaning::States},
    Example{"Longleaf pines", "longleaf.csv", "m", Box{{0, 0}, {200, 200}},
            "Platt, Evans and Rathbun 1988, by way of spatstat.data",
            "Are pines smaller where they stand close together?", nullptr, sizesPage},
    Example{"Barro Colorado trees",
            "bei.csv",
            "m",
            Box{{0, 0}, {1000, 500}},
            "Hubbell and Foster 1983, Condit et al. 1996, Condit 1998, by way of spatstat.data",
            "Does a rainforest tree favour slopes?",
            nullptr,
            habitatPage,
            nullptr,
            {"slope", "elevation"}},
    Example{.name = "Gorilla nests",
            .file = "gorillas.csv",
            .unit = "m",
            .window = "gorillas-window.gpkg",
            .credit = "Funwi-Gabga and Mateu 2012, Wildlife Conservation Society, by way of spatstat.data",
            .question = "In which vegetation do gorillas nest?",
            .page = habitatPage,
            .layers = {"vegetation", "elevation"},
            .meaning = ClassMeaning::States},
    Example{"Pyramidal neurons",
            "pyramidal.csv",
            "",
            Box{{0, 0}, {1, 1}},
            "Diggle, Lange and Benes 1991, by way of spatstat.data",
            "Are neurons spaced differently in three groups of people?",
            nullptr,
            plotsPage,
            nullptr,
            {},
            "subject",
            "group"},
};

} // namespace

std::span<const Example> examples() {
    return all;
}

Opened readExample(const Example& example) {
    const QString folder = ":/examples/";
    Opened opened{makeDataSet(readSource(folder + example.file),
                              {.unit = example.unit, .plot = {example.plot}, .meaning = example.meaning})};
    auto& window = opened.settings.scope.window;
    if (const Box* box = std::get_if<Box>(&example.window))
        window = std::make_shared<const Window>(Window::rectangle(*box));
    if (const auto* file = std::get_if<const char*>(&example.window))
        window =
            std::make_shared<const Window>(Window::polygon(readRegion(folder + *file, opened.data->frame)));
    opened.settings.scope.staysNearby = true;
    for (const char* name : example.layers)
        if (name)
            opened.data = withLayer(
                *opened.data,
                readLayer({name, folder + QString(example.file).replace(".csv", "-%1.tif").arg(name)},
                          *opened.data, window->bounds()));
    opened.settings.set(shownLayer, example.layers.front()).set(plotGroupColumn, example.plotGroup);
    if (example.positive)
        opened.settings.set(positiveUnits,
                            positivesWhere(opened.data->table(), Condition::parse(example.positive)));
    if (example.network)
        opened.settings.set(groupNetwork, std::make_shared<const Network>(
                                              readNetwork(folder + example.network, opened.data->frame)));
    return opened;
}

} // namespace sympatry
