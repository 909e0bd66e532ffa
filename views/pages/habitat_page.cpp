#include "views/pages/habitat_page.h"

#include "model/analyses/fit/fit_analysis.h"
#include "views/dialogs/layer_dialogs.h"

#include <QWidget>

namespace sympatry {

HabitatPage::HabitatPage(const PageInfo& info, Document& document, const Analyses& analyses, QObject* parent)
    : FormPage(info, document, analyses, parent) {
    addCommand("Add a &Layer…", "Read a map of elevation, soil or vegetation",
               [this, &document] { askToAddLayers(side()->window(), document); });
    addCommand("&Derive a Layer…", "Slope, aspect, categories, or the distance to something",
               [this, &document] { askToDeriveLayer(side()->window(), document); });
    addCommand(
        "Fit a Habitat Model", "Weigh several layers at once, and see what clumping is left",
        [this] {
            follow({"Fit a habitat model",
                    {},
                    [](Settings& settings) { settings.set(fitModel, NullKind::Covariates); },
                    fitPage});
        },
        CommandKind::FollowsAnswer);
}

} // namespace sympatry
