#include "views/fields/setting_fields.h"

#include "model/document/document.h"
#include "model/run/strata.h"
#include "model/settings/common_settings.h"
#include "views/fields/distances_field.h"
#include "views/fields/focus_field.h"
#include "views/fields/layer_fields.h"
#include "views/fields/neighbourhood_field.h"
#include "views/fields/scale_field.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>

namespace sympatry {
namespace {

class WidgetMaker {
public:
    WidgetMaker(Document& document, const Field& field, FieldWidth width)
        : m_document(document), m_name(QString(field.label).remove('&')), m_width(width) {}

    QWidget* operator()(const ChoiceInput& input) const;
    QWidget* operator()(const NumberInput& input) const;
    QWidget* operator()(const SwitchInput& input) const;
    QWidget* operator()(const ColumnInput& input) const;
    QWidget* operator()(const NeighbourhoodInput& input) const {
        return new NeighbourhoodField(m_document, *input.option);
    }
    QWidget* operator()(const DistancesInput& input) const { return new DistancesField(m_document, input); }
    QWidget* operator()(const ScaleInput& input) const {
        return new ScaleField(m_document, m_name, input, m_width == FieldWidth::Full);
    }
    QWidget* operator()(LayersInput input) const { return new LayersField(m_document, input); }
    QWidget* operator()(LayerInput input) const { return new LayerField(m_document, input); }
    QWidget* operator()(FocusInput use) const { return new FocusField(m_document, use); }

private:
    /// A function that makes one undoable change.
    auto editor() const {
        return [&document = m_document, text = "Change " + m_name](
                   const std::function<void(Settings&)>& change) { document.edit(text, change); };
    }
    template <class Show>
    void follow(QWidget* widget, const Show& show) const {
        QObject::connect(&m_document, &Document::changed, widget,
                         [&document = m_document, show] { show(document.settings()); });
    }
    template <class Box>
    Box* bound(Box* box, const NumberInput& input) const {
        box->setSpecialValueText(input.leastText);
        QObject::connect(box, &Box::valueChanged, &m_document, [edit = editor(), box, input] {
            edit([&](Settings& settings) { input.set(settings, box->value()); });
        });
        follow(box, [box, input](const Settings& settings) {
            showValue(box, std::min<double>(input.value(settings), box->maximum()));
        });
        return box;
    }

    Document& m_document;
    QString m_name;
    FieldWidth m_width;
};

QWidget* WidgetMaker::operator()(const ChoiceInput& input) const {
    // Longer names are cut short until the list is opened.
    constexpr int mostLetters = 24;
    auto* box = new QComboBox;
    bool isWide = false;
    for (const ChoiceInput::Entry& entry : input.entries) {
        box->addItem(m_width == FieldWidth::Full ? entry.name : entry.shortName);
        if (!entry.tip.isEmpty())
            box->setItemData(box->count() - 1, "<p>" + entry.tip + "</p>", Qt::ToolTipRole);
        isWide = isWide || box->itemText(box->count() - 1).size() > mostLetters;
    }
    if (isWide) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(16);
    }
    QObject::connect(box, &QComboBox::activated, &m_document, [edit = editor(), input](int index) {
        edit([&](Settings& settings) { input.choose(settings, static_cast<std::size_t>(index)); });
    });
    follow(box, [box, input](const Settings& settings) {
        for (int row = 0; input.whyNot && row < box->count(); ++row)
            setUnavailable(box, row, input.whyNot(settings, static_cast<std::size_t>(row)));
        const std::size_t index = input.chosen(settings);
        box->setCurrentIndex(static_cast<int>(index));
        if (!input.entries[index].tip.isEmpty())
            box->setToolTip("<p>" + input.entries[index].tip + "</p>");
    });
    return box;
}

QWidget* WidgetMaker::operator()(const NumberInput& input) const {
    if (input.step == NumberInput::Step::Any)
        return bound(new NumberField(input.least, input.most), input);
    const double most = std::min<double>(input.most, std::numeric_limits<int>::max());
    return bound(countField(static_cast<int>(input.least), static_cast<int>(most)), input);
}

QWidget* WidgetMaker::operator()(const SwitchInput& input) const {
    auto* box = new QCheckBox(input.option->names().label);
    box->setObjectName(m_name);
    QObject::connect(box, &QCheckBox::clicked, &m_document, [&document = m_document, box, input](bool on) {
        document.edit(box->objectName(), [&](Settings& settings) { settings.set(*input.option, on); });
    });
    follow(box, [box, input](const Settings& settings) { box->setChecked(settings[*input.option]); });
    return box;
}

QWidget* WidgetMaker::operator()(const ColumnInput& input) const {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(input.offered ? 11 : 7);
    QObject::connect(&m_document, &Document::dataReplaced, box, [&document = m_document, box, input] {
        const DataSet& data = *document.data();
        box->clear();
        if (!input.usual || (data.*input.usual).isEmpty())
            box->addItem(input.usual ? "(choose)" : "(none)", QString());
        if (input.option == &labelStrata && !data.sizeColumn.isEmpty())
            for (const QString& levels : {speciesStrata(data), QString()})
                if (const QString strata = strataOf(levels, data.sizeColumn); box->findData(strata) < 0)
                    box->addItem(strataInWords(strata), strata);
        for (const QString& name : input.offered ? data.*input.offered : data.table().columnNames())
            box->addItem(name, name);
    });
    QObject::connect(box, &QComboBox::activated, &m_document, [edit = editor(), box, input] {
        edit([&](Settings& settings) { settings.set(*input.option, box->currentData().toString()); });
    });
    follow(box, [&document = m_document, box, input](const Settings& settings) {
        const QString& name = settings[*input.option];
        if (input.option == &labelStrata) {
            if (box->findData(name) < 0)
                box->addItem(strataInWords(name), name);
            box->setFixedWidth(box->fontMetrics().horizontalAdvance(box->itemText(box->findData(name))) +
                               2 * box->fontMetrics().height());
            box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 2 * box->fontMetrics().height());
        }
        box->setCurrentIndex(
            box->findData(name.isEmpty() && input.usual ? *document.data().*input.usual : name));
    });
    return box;
}

bool labelsItself(const Field& field) {
    return std::holds_alternative<SwitchInput>(field.input) ||
           std::holds_alternative<DistancesInput>(field.input) ||
           std::holds_alternative<FocusInput>(field.input);
}

} // namespace

QWidget* widgetFor(Document& document, const Field& field, FieldWidth width) {
    QWidget* widget = std::visit(WidgetMaker(document, field, width), field.input);
    if (!field.tip.isEmpty())
        widget->setToolTip(field.tip);
    return widget;
}

QWidget* labelledWidgetFor(Document& document, const Field& field, FieldWidth width) {
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    if (labelsItself(field))
        row->addWidget(widgetFor(document, field, width));
    else
        addLabelled(row, field.label, widgetFor(document, field, width));
    // Its number box bears the name.
    if (std::holds_alternative<ScaleInput>(field.input))
        row->itemAt(1)->widget()->setAccessibleName({});
    if (field.isShown)
        QObject::connect(&document, &Document::changed, both, [&document, both, isShown = field.isShown] {
            both->setVisible(isShown(document.settings()));
        });
    return both;
}

void addFields(QBoxLayout* row, Document& document, const Setting& setting, int stretch) {
    for (const Field& field : setting.fields())
        row->addWidget(labelledWidgetFor(document, field), stretch);
}

} // namespace sympatry
