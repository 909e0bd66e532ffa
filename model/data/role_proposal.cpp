#include "model/data/role_proposal.h"

#include "model/data/column_names.h"
#include "model/data/fate_classes.h"
#include "model/data/living_rows.h"
#include "model/data/plant_key.h"
#include "model/data/pooling.h"

namespace sympatry {
namespace {

constexpr const char* stateNames =
    R"((df|tree|stem|plant|life|vital|health|disease|infection)?(status|state|condition|fate|outcome)(cd|code)?\d*|)"
    "(is)?(alive|living|live|dead|died|infected|diseased|damaged|flowering|occupied|case)|mortality|survival|"
    "sex|gender|health|vitality|disease|infection|cancer|diagnosis|damage|casecontrol";
constexpr const char* stateWords =
    "alive|live|living|dead|died|survived|recruited|(fe)?male|cases?|controls?|healthy|sick|diseased|"
    "(un)?(infected|damaged|burnt|burned|browsed|parasiti[sz]ed|occupied)|(non)?flowering|vegetative|"
    "yes|no|true|false";

/// Field plots are measured in metres unless they say otherwise. Other maps, such as images, are not.
bool seemsInMetres(const DataSet& data) {
    const Box& box = data.boundsInFile;
    const bool isOnAGrid = box.low.x > 1e5 && box.low.y > 1e5 && box.high.y < 1e7;
    const double side = std::max(box.width(), box.height());
    const bool isOfPlants = !data.sizeColumn.isEmpty() || !stemColumnsOf(data.table()).empty() ||
                            !columnsNamed(data.table(), "gx|tag|tree(id)?|quadrat|spp?|.*species.*").empty();
    return isOnAGrid || (isOfPlants && side > 2 && side < 2000);
}

/// A column that is blank in most rows holds remarks, and would cost all those rows as the class.
bool isMostlyUnclassed(const DataSet& data) {
    const Column* classes = data.table().find(*data.columns.label);
    std::size_t blanks = 0;
    for (const SkippedRows& each : data.skips)
        for (const std::uint32_t row : each.rows)
            blanks += classes && isMissing(classes->at(row)) ? 1 : 0;
    return blanks > data.pattern.size() && !stemIs(stemOf(*data.columns.label), "spp?|.*species.*|taxon");
}

/// Fills in one role after another, each judged on the rows that the earlier ones leave.
class Proposer {
public:
    Proposer(std::shared_ptr<const Source> source, ColumnChoice given)
        : m_source(std::move(source)), m_choice(std::move(given)), m_data(makeDataSet(m_source, m_choice)) {}

    const ColumnChoice& choice() const { return m_choice; }
    const DataSet& data() const { return *m_data; }

    /// Takes the role unless the data cannot be read with it.
    template <class Role>
    void propose(Role ColumnChoice::* role, const Role& value) {
        if (m_choice.*role != Role() || value == Role())
            return;
        ColumnChoice tried = m_choice;
        tried.*role = value;
        try {
            m_data = makeDataSet(m_source, tried);
        } catch (const InputError&) {
            return;
        }
        m_choice = std::move(tried);
    }

    /// The data, less a class that was guessed only because it is the one column of text. That column may
    /// well name the plots or the censuses.
    std::shared_ptr<const DataSet> withoutMakeshiftClasses() const {
        const Table& table = m_source->table;
        const bool areFiles = !table.origins.empty() && !table.isJoined;
        const Column* classes = table.find(*m_data->columns.label);
        if (m_choice.label || areFiles || !classes || !namesPlotsOrCensuses(table, *classes))
            return m_data;
        ColumnChoice plain = m_choice;
        plain.label = QString();
        return makeDataSet(m_source, plain);
    }

private:
    std::shared_ptr<const Source> m_source;
    ColumnChoice m_choice;
    std::shared_ptr<const DataSet> m_data;
};

} // namespace

ClassMeaning proposeMeaning(const DataSet& data) {
    const ColumnChoice& columns = data.columns;
    if (columns.label->isEmpty() || !columns.secondLabel.isEmpty())
        return ClassMeaning::Species;
    const auto states = std::ranges::count_if(
        data.classNames, [](const QString& name) { return stemIs(stemOf(name), stateWords); });
    const bool areStates = stemIs(stemOf(*columns.label), stateNames) || 2 * states >= data.classNames.size();
    return areStates ? ClassMeaning::States : ClassMeaning::Species;
}

ColumnChoice proposeRoles(const std::shared_ptr<const Source>& source, const ColumnChoice& given) {
    if (source->outlines)
        return given;
    Proposer proposer(source, given);
    proposer.propose(&ColumnChoice::plot, overlaidPlots(*proposer.withoutMakeshiftClasses()));
    proposer.propose(&ColumnChoice::census, latestOfRepeatedCensuses(*proposer.withoutMakeshiftClasses()));
    if (!given.label && isMostlyUnclassed(proposer.data()))
        proposer.propose(&ColumnChoice::label, std::optional(QString()));
    proposer.propose(&ColumnChoice::hasFates, hasColumnOfFates(source->table));
    proposer.propose(&ColumnChoice::living, proposeLiving(proposer.data()));

    const DataSet& stems = proposer.data();
    ColumnChoice choice = proposer.choice();
    if (choice.onePer.isEmpty())
        choice.onePer = proposePlantKey(stems);
    choice.size = stems.sizeColumn;
    choice.meaning = choice.meaning.value_or(proposeMeaning(stems));
    // A unit would settle the doubt whether the coordinates are degrees.
    if (!choice.unit && stems.frame.unit.isEmpty() && !stems.doubt && seemsInMetres(stems))
        choice.unit = "m";
    return choice;
}

} // namespace sympatry
