#include "model/analyses/areal/areal_options.h"

#include "model/archive/common_fields.h"
#include "model/data/data_set.h"

namespace sympatry {

void fields(Archive& archive, Positives& positives) {
    archive("rows", positives.rows);
    archive("missing", positives.missing);
    archive("rule", positives.rule);
    archive("edited", positives.editedOnMap);
}

namespace {

class PositivesOption : public Option<std::shared_ptr<const Positives>> {
public:
    PositivesOption()
        : Option({.group = "areas",
                  .key = "positives",
                  .flag = "positive",
                  .value = "CONDITION",
                  .help = "the positive units, such as 'rate>2.5' or 'rate>quantile(0.75)'"}) {}

    void read(const Flags& flags, const DataSet& data, Settings& settings) const override {
        if (const auto rule = flags.text(names().flag))
            settings.set(*this, positivesWhere(data.table(), Condition::parse(*rule, data.table())));
    }
    bool fits(const DataSet& data, const Settings& settings) const override {
        const auto& positives = settings[*this];
        const std::size_t rows = data.table().rowCount();
        return !positives || (positives->rows.size() == rows && positives->missing.size() == rows);
    }

protected:
    void storeValue(Archive& archive, std::shared_ptr<const Positives>& positives) const override {
        archive.shared(names().key, positives);
    }
};

class ShadingOption : public PlainOption<std::optional<std::size_t>> {
public:
    ShadingOption() : PlainOption({.group = "areas", .key = "shaded_radius"}) {}

    std::vector<Flag> flags() const override { return {}; }
    void read(const Flags& /*flags*/, const DataSet& /*data*/, Settings& /*settings*/) const override {}
};

std::vector<double> usualRadii(const DataSet& data, const Settings& /*settings*/) {
    return data.units ? data.units->defaultRadii() : std::vector<double>();
}

const PositivesOption thePositives;
const ShadingOption theShading;

} // namespace

const Option<std::shared_ptr<const Positives>>& positiveUnits = thePositives;
const DistancesOption arealRadii("areas", 100, usualRadii,
                                 "ten, from the smallest spacing of centroids to a quarter of the width");
const ChoiceOption<Tail> arealTail(
    {.group = "areas", .key = "test", .flag = "test", .help = "what to test for", .label = "&Test for"},
    arealTails, Tail::TwoSided);
const ChoiceOption<DiscCentres> discCentres({.group = "areas",
                                             .key = "centres",
                                             .flag = "centres",
                                             .help = "the centre of each unit's discs",
                                             .label = "&Discs on"},
                                            std::array{
                                                Choice{DiscCentres::Centroids, "centroids", "Centroids"},
                                                Choice{DiscCentres::RandomPoints, "random", "Random points"}},
                                            DiscCentres::Centroids);
const Option<std::optional<std::size_t>>& shadedRadius = theShading;

} // namespace sympatry
