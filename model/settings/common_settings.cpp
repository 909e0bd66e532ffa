#include "model/settings/common_settings.h"

#include "model/data/data_set.h"
#include "model/data/mismatch.h"
#include "model/io/region_file.h"
#include "model/settings/habitat_settings.h"

namespace sympatry {
namespace {

class NullSetting : public Setting {
public:
    NullSetting() : Setting({.group = "null", .key = "kind", .isShared = true}) {}

    std::vector<Flag> flags() const override {
        std::vector<Flag> flags{{"null", "NAME", "the null model", choicesOf(nullModels())},
                                {"restrict", "CONDITION", "with rrl: the rows that keep their label"},
                                {.name = "restrict-region",
                                 .value = "FILE",
                                 .meaning = "with rrl: polygons in which points keep their label",
                                 .namesInput = true}};
        std::ranges::move(habitatSetting.flags(), std::back_inserter(flags));
        return flags;
    }

    void read(const Flags& flags, const DataSet& data, Settings& settings) const override {
        habitatSetting.read(flags, data, settings);
        NullSettings& null = settings.null;
        const bool restricts = flags.has("restrict") || flags.has("restrict-region");
        null.kind =
            flags.choice("null", nullModels()).value_or(restricts ? NullKind::RestrictionSet : null.kind);
        if (null.kind != NullKind::Marks && restricts != (null.kind == NullKind::RestrictionSet))
            refuse("--null rrl goes with --restrict or --restrict-region, and they go with no other null "
                   "model but marks.");
        flags.exclude("restrict", "restrict-region");
        if (const auto condition = flags.text("restrict"))
            null.restriction = std::make_shared<const RowMask>(
                Condition::parse(*condition, data.table()).matches(data.table()));
        if (const auto path = flags.text("restrict-region")) {
            const Region region = readRegion(*path, data.frame);
            null.restriction = std::make_shared<const RowMask>(data.rowsIn(region));
            if (data.pointsIn(*null.restriction) == 0)
                refuse("The restriction set holds none of the points. " + mismatchText(data, region),
                       "--restrict-region");
        }
    }

    void store(Archive& archive, Settings& settings) const override {
        archive("kind", settings.null.kind, nullModels());
        archive.shared("restriction", settings.null.restriction);
    }

    void copy(const Settings& from, Settings& to) const override {
        to.null.kind = from.null.kind;
        habitatSetting.copy(from, to);
        if (from.null.kind == NullKind::RestrictionSet || from.null.kind == NullKind::Marks)
            to.null.restriction = from.null.restriction;
    }

    bool fits(const DataSet& data, const Settings& settings) const override {
        return !settings.null.restriction || settings.null.restriction->size() == data.table().rowCount();
    }
};

class FocusSetting : public Setting {
public:
    explicit FocusSetting(FocusInput use) : Setting({.group = "curve", .key = "from"}), m_use(use) {}

    std::vector<Flag> flags() const override {
        if (m_use == FocusInput::OneClass)
            return {{"from", "CLASS", "the class (default: all points)"}};
        return {{"from", "CLASS",
                 m_use == FocusInput::Pair ? "the class at the centre"
                                           : "the class at the centre (default: all points)"},
                {"to", "CLASS", "the class around it (default: the same)"},
                {"to-others", "", "in place of --to: all the other classes as one"}};
    }
    void read(const Flags& flags, const DataSet& /*data*/, Settings& settings) const override {
        flags.exclude("to", "to-others");
        settings.focus = {flags.text("from").value_or(""),
                          flags.has("to-others") ? Focus::rest : flags.text("to").value_or("")};
    }
    void store(Archive& archive, Settings& settings) const override {
        archive("from", settings.focus.from);
        archive("to", settings.focus.to);
    }
    void copy(const Settings& from, Settings& to) const override {
        to.focus = m_use == FocusInput::OneClass ? Focus{from.focus.from} : from.focus;
    }
    std::vector<Field> fields() const override { return {{{}, {}, m_use}}; }

private:
    FocusInput m_use;
};

const NullSetting theNull;

const FocusSetting anyFocus(FocusInput::Pattern);
const FocusSetting markedFocus(FocusInput::Marked);
const FocusSetting pairFocus(FocusInput::Pair);
const FocusSetting classFocus(FocusInput::OneClass);

} // namespace

const Setting& nullSetting = theNull;

const Setting& focusSetting = anyFocus;
const Setting& markedFocusSetting = markedFocus;
const Setting& pairSetting = pairFocus;
const Setting& classSetting = classFocus;

const CountOption testSimulations({.key = "simulations",
                                   .flag = "sims",
                                   .value = "N",
                                   .help = "simulations; 0 for none",
                                   .label = "Tests",
                                   .tip = "Simulations for the matrix and other tests",
                                   .isShared = true},
                                  999, mostSimulations);

const CountOption leastPoints({.key = "min_count",
                               .flag = "min-count",
                               .value = "N",
                               .help = "of every class, leave out those with fewer points",
                               .label = "&Min. points",
                               .tip = "When every class is tested, those with fewer points are left out"},
                              0, Table::mostRows);

const ColumnOption labelStrata({.group = "null",
                                .key = "strata",
                                .flag = "strata",
                                .value = "COLUMN",
                                .help = "shuffle labels only among rows with the same value; "
                                        "species+dbh:classes also cuts each species by size",
                                .label = "within",
                                .tip = "Shuffle labels only among points with the same value in this column",
                                .isShared = true,
                                .dependsOnPlaces = true});

const CountOption falseAlarmTrials({.key = "false_alarms",
                                    .flag = "false-alarms",
                                    .value = "N",
                                    .help = "run the test on N data sets in which there is nothing to find",
                                    .label = "&Data sets",
                                    .tip = "Data sets in which there is nothing to find",
                                    .isShared = true},
                                   0, 100'000);

// JSON numbers are exact up to 2⁵³.
const CountOption seedOption({.key = "seed",
                              .flag = "seed",
                              .value = "S",
                              .help = "the random seed",
                              .label = "Seed",
                              .tip = "Random seed: the same seed gives the same result",
                              .isShared = true},
                             Settings().seed, (std::uint64_t{1} << 53U) - 1, &Settings::seed);

const NumberOption levelOption({.key = "alpha",
                                .flag = "alpha",
                                .value = "A",
                                .help = "the significance level",
                                .label = "Level",
                                .tip = "Significance level",
                                .isShared = true},
                               Settings().alpha, {.low = 0, .high = 0.5, .excludesLow = true},
                               &Settings::alpha);

NullKind usualNullFor(const Settings& settings) {
    return settings.focus.isPair() ? NullKind::RandomLabelling : NullKind::Csr;
}

} // namespace sympatry
