#include "views/dialogs/size_class_dialog.h"

#include "model/analyses/curve/curve_analysis.h"
#include "model/analyses/curve/curve_options.h"
#include "model/analyses/marks/mark_histogram.h"
#include "model/data/measure_columns.h"
#include "model/data/size_classes.h"
#include "model/follow_up.h"
#include "model/format.h"
#include "model/run/marks.h"
#include "views/charts/breaks_view.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>

namespace sympatry {
namespace {

std::vector<double> typedBreaks(const QString& text) {
    std::vector<double> breaks;
    // Where spaces or semicolons part them, a comma between digits is a decimal mark.
    const bool hasSpaces = text.contains(' ') || text.contains(';');
    for (QString part : text.split(QRegularExpression(hasSpaces ? R"(,?[\s;]+)" : ","), Qt::SkipEmptyParts)) {
        const auto number = parseNumber(part.replace(',', '.').toStdString());
        if (!number)
            refuse(QString("%1 is not a number. Write the breaks as 10, 30.").arg(inQuotes(part)));
        breaks.push_back(*number);
    }
    if (breaks.empty())
        refuse("Give at least one break.");
    std::ranges::sort(breaks);
    return breaks;
}

/// From the largest class to the smallest, of the species in focus if there is one.
Focus adultsToSeedlings(const DataSet& data, const QString& species) {
    const QStringList sizes = sizeClassNames(data.columns.breaks);
    QStringList names = data.classNames;
    names.removeIf([&](const QString& name) { return splitSizeClass(name, sizes).second < 0; });
    const auto isOf = [&](const QString& kind) {
        return [&sizes, kind](const QString& name) { return splitSizeClass(name, sizes).first == kind; };
    };
    const QString kind =
        std::ranges::any_of(names, isOf(species)) ? species : splitSizeClass(names.front(), sizes).first;
    names.removeIf(std::not_fn(isOf(kind)));
    return {names.back(), names.front()};
}

} // namespace

SizeClassDialog::SizeClassDialog(QWidget* parent, Document& document)
    : FormDialog(parent, "Size Classes",
                 "Drag a line to move its break. Click elsewhere to add one, and double-click a line to take "
                 "it away."),
      m_document(document), m_column(new QComboBox), m_view(new BreaksView), m_typed(new QLineEdit),
      m_equal(countField(2, 20)), m_counts(plainLabel()), m_joins(new QCheckBox("Cut each &species apart")),
      m_seedlings(new QCheckBox("Then ask: do the smallest &establish near the largest?")) {
    const DataSet& data = *document.data();
    m_column->addItems(data.measures);
    const QString cut = data.columns.secondLabel.isEmpty() ? *data.columns.label : data.columns.secondLabel;
    for (const QString& name :
         {data.sizeColumn, document.settings()[markColumn], data.columns.breaks.empty() ? QString() : cut})
        if (data.measures.contains(name))
            m_column->setCurrentText(name);
    m_view->setObjectName("breaks");
    m_view->setMinimumSize(560, 230);
    m_view->setBreaks(data.columns.breaks);
    m_equal->setValue(3);
    m_equal->setAccessibleName("Classes of equal size");
    m_typed->setAccessibleName("Breaks");
    m_joins->setObjectName("join species");
    m_joins->setEnabled(!speciesColumn().isEmpty());
    m_joins->setChecked(!data.columns.breaks.empty() && !data.columns.secondLabel.isEmpty());
    m_seedlings->setObjectName("seedlings");
    m_seedlings->setChecked(true);
    m_seedlings->setToolTip("<p>Uses the antecedent null model: the largest stay, and the smallest could "
                            "have landed anywhere.</p>");
    form()->addRow("&Column", m_column);
    form()->addRow(m_view);
    form()->addRow("&Breaks", m_typed);
    form()->addRow("Or e&qual classes", m_equal);
    form()->addRow(m_counts);
    form()->addRow(m_joins);
    form()->addRow(m_seedlings);

    connect(m_column, &QComboBox::activated, this, [this] {
        m_view->setBreaks({});
        readColumn();
    });
    connect(m_view, &BreaksView::edited, this, &SizeClassDialog::showBreaks);
    connect(m_equal, &QSpinBox::valueChanged, this, [this](int classes) {
        m_view->setBreaks(quantileBreaks(m_values, static_cast<std::size_t>(classes)));
        showBreaks();
    });
    connect(m_typed, &QLineEdit::editingFinished, this, [this] {
        try {
            m_view->setBreaks(typedBreaks(m_typed->text()));
            showBreaks();
            showProblem({});
        } catch (const InputError& error) {
            showProblem(error.what());
        }
    });
    connect(this, &FormDialog::submitted, this, [this] {
        ColumnChoice columns = m_document.data()->columns;
        columns.usePlainClasses(m_joins->isChecked() ? speciesColumn() : m_column->currentText());
        if (m_joins->isChecked())
            columns.secondLabel = m_column->currentText();
        attempt(
            [source = m_document.data()->source, columns, typed = m_typed->text()] {
                ColumnChoice complete = columns;
                complete.breaks = typedBreaks(typed);
                return makeDataSet(source, complete);
            },
            [this](const std::shared_ptr<const DataSet>& made) { apply(made, m_seedlings->isChecked()); });
    });
    readColumn();
}

QString SizeClassDialog::speciesColumn() const {
    const ColumnChoice& columns = m_document.data()->columns;
    // Only one column can stand before the sizes.
    return columns.breaks.empty() == columns.secondLabel.isEmpty() ? *columns.label : QString();
}

void SizeClassDialog::readColumn() {
    inBackground(
        [data = m_document.data(), column = m_column->currentText()] {
            std::vector<double> values = valuesAtPoints(*data, column);
            std::ranges::sort(values);
            return std::pair(values, markHistogram(values, column));
        },
        [this](const std::pair<std::vector<double>, Plot>& read) {
            m_values = read.first;
            m_view->setPlot(read.second);
            if (m_view->breaks().empty())
                m_view->setBreaks(quantileBreaks(m_values, static_cast<std::size_t>(m_equal->value())));
            showBreaks();
        });
}

void SizeClassDialog::showBreaks() {
    const std::vector<double>& breaks = m_view->breaks();
    QStringList typed;
    QStringList counts;
    auto start = m_values.begin();
    for (std::size_t i = 0; const QString& name : sizeClassNames(breaks)) {
        const auto end = i < breaks.size() ? std::ranges::lower_bound(m_values, breaks[i]) : m_values.end();
        counts << name + ": " + counted(static_cast<std::size_t>(end - std::exchange(start, end)), "point");
        if (i < breaks.size())
            typed << exactText(breaks[i++]);
    }
    m_typed->setText(typed.join(", "));
    m_counts->setText(counts.join(";  "));
}

void SizeClassDialog::apply(const std::shared_ptr<const DataSet>& data, bool asksAboutSeedlings) {
    const QString species =
        splitSizeClass(m_document.settings().focus.from, sizeClassNames(m_document.data()->columns.breaks))
            .first;
    const Focus pair = adultsToSeedlings(*data, species);
    NewData arrival{{data}, Kinship::Reread, "Make size classes"};
    if (asksAboutSeedlings && pair.isPair()) {
        arrival.page = distancesPage;
        arrival.adjust = [&](Settings& settings) {
            settings.focus = pair;
            chooseNull(settings, NullKind::Antecedent);
            settings.set(curveFunction, CurveKind::PairCorrelation).set(curveCorrection, std::nullopt);
        };
    }
    m_document.take(arrival);
}

} // namespace sympatry
