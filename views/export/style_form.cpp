#include "views/export/style_form.h"

#include "model/data/numbers.h"
#include "model/messages.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace sympatry {
namespace {

using Edits = FigureStyle::Edits;

struct Preset {
    const char* name;
    double widthMm;
    double textPoints;
    std::optional<double> heightMm = {};
};

constexpr std::array sizePresets{Preset{"One column, 85 mm", 85, 8}, Preset{"1½ columns, 140 mm", 140, 9},
                                 Preset{"Full page, 180 mm", 180, 9}, Preset{"Slide, 16:9", 320, 20, 180}};
constexpr std::array textMembers{&Edits::title, &Edits::xTitle, &Edits::yTitle};
constexpr std::array limitMembers{&Edits::xLow, &Edits::xHigh, &Edits::yLow, &Edits::yHigh};

} // namespace

StyleForm::StyleForm(FigureStyle style)
    : m_style(std::move(style)), m_form(new QFormLayout(this)), m_colours(new QComboBox) {
    m_form->setContentsMargins({});
    m_form->setVerticalSpacing(4);
    addSizeFields();
    addLookFields();
    addEditFields();
}

void StyleForm::addSizeFields() {
    auto* preset = new QComboBox;
    auto* width = new NumberField(40, 1000);
    auto* height = new NumberField(0, 1000);
    auto* text = new NumberField(7, 48);
    auto* dpi = countField(300, 1200);
    preset->setObjectName("preset");
    preset->setPlaceholderText("Your own size");
    for (const Preset& each : sizePresets)
        preset->addItem(each.name);
    height->setSpecialValueText("auto");
    height->setToolTip("Of each plot or map, in millimetres; 0 suits it to the width");
    dpi->setSingleStep(300);
    const auto present = [=, this] {
        const auto same = std::ranges::find_if(
            sizePresets, [this](const Preset& each) { return each.widthMm == m_style.widthMm; });
        preset->setCurrentIndex(same == sizePresets.end() ? -1
                                                          : static_cast<int>(same - sizePresets.begin()));
        showValue(width, m_style.widthMm);
        showValue(height, m_style.heightMm.value_or(0));
        showValue(text, m_style.textPoints);
        showValue(dpi, m_style.dpi);
    };
    present();
    const auto take = [=, this] {
        m_style.widthMm = width->value();
        m_style.heightMm =
            height->value() > 0 ? std::optional(std::max(height->value(), 30.0)) : std::nullopt;
        m_style.textPoints = text->value();
        m_style.dpi = dpi->value();
        emit changed();
    };
    for (const NumberField* field : {width, height, text})
        connect(field, &NumberField::valueChanged, this, take);
    connect(dpi, &QSpinBox::valueChanged, this, take);
    connect(this, &StyleForm::changed, this, present);
    connect(preset, &QComboBox::activated, this, [this](int index) {
        const Preset& chosen = sizePresets.at(index);
        m_style.widthMm = chosen.widthMm;
        m_style.heightMm = chosen.heightMm;
        m_style.textPoints = chosen.textPoints;
        emit changed();
    });
    const auto addPair = [this](const QString& first, QWidget* one, const QString& second, QWidget* other) {
        auto* row = new QHBoxLayout;
        one->setAccessibleName(first);
        row->addWidget(one);
        row->addSpacing(8);
        addLabelled(row, second, other);
        m_form->addRow(first, row);
    };
    m_form->addRow("Si&ze", preset);
    addPair("Width, mm", width, "height", height);
    addPair("Text, pt", text, "dpi", dpi);
}

void StyleForm::addLookFields() {
    auto* boxes = new QGridLayout;
    for (const auto& [text, member] : {std::pair("&Greyscale", &FigureStyle::greyscale),
                                       {"Names in &italics", &FigureStyle::italics},
                                       {"Titl&es", &FigureStyle::hasTitles},
                                       {"&Pointwise band", &FigureStyle::hasPointwiseBand}}) {
        auto* box = new QCheckBox(text);
        box->setObjectName(QString(text).remove('&'));
        box->setChecked(m_style.*member);
        connect(box, &QCheckBox::toggled, this, [this, setting = member](bool on) {
            m_style.*setting = on;
            emit changed();
        });
        boxes->addWidget(box, boxes->count() / 2, boxes->count() % 2);
    }
    m_form->addRow(boxes);
    auto* legend = new QComboBox;
    for (const auto& place : legendPlaces)
        legend->addItem(toQString(place.name));
    legend->setCurrentIndex(static_cast<int>(m_style.legend));
    connect(legend, &QComboBox::activated, this, [this](int index) {
        m_style.legend = legendPlaces.at(index).kind;
        emit changed();
    });
    m_form->addRow("&Legend", legend);
    m_colours->setPlaceholderText("Change a colour…");
    m_colours->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_colours, &QComboBox::activated, this, &StyleForm::chooseColour);
    m_form->addRow("C&olours", m_colours);
}

void StyleForm::addEditFields() {
    const QStringList names{"&Title", "&x title", "&y title"};
    for (int i = 0; i < names.size(); ++i) {
        m_form->addRow(names[i], m_texts.at(i) = new QLineEdit);
        m_texts.at(i)->setAccessibleName(QString(names[i]).remove('&'));
        connect(m_texts.at(i), &QLineEdit::textEdited, this, [this, i](const QString& text) {
            m_style.edits[m_figure.title].*textMembers.at(i) = text;
            emit changed();
        });
    }
    for (int i = 0; i < 4; ++i) {
        QLineEdit* field = m_limits.at(i) = new QLineEdit;
        field->setPlaceholderText("auto");
        field->setAccessibleName(QString(i < 2 ? "x" : "y") + (i % 2 == 0 ? " from" : " to"));
        connect(field, &QLineEdit::textEdited, this, [this, i](QString text) {
            std::optional<double> limit = parseNumber(text.replace(',', '.').trimmed().toStdString());
            if (limit)
                *limit *= m_figure.divisors.at(i / 2);
            m_style.edits[m_figure.title].*limitMembers.at(i) = limit;
            emit changed();
        });
    }
    for (const int first : {0, 2}) {
        auto* row = new QHBoxLayout;
        row->addWidget(m_limits.at(first));
        row->addWidget(m_limits.at(first + 1));
        m_form->addRow(first == 0 ? "x from, to" : "y from, to", row);
    }
}

void StyleForm::showFigure(const Figure& figure) {
    m_figure = figure;
    const FigureStyle::Edits edits = m_style.editsOf(figure.title);
    for (std::size_t i = 0; i < m_texts.size(); ++i) {
        const std::optional<QString>& own = figure.texts.*textMembers.at(i);
        m_texts.at(i)->setEnabled(own.has_value());
        m_texts.at(i)->setText((edits.*textMembers.at(i)).value_or(own.value_or("")));
        m_texts.at(i)->setCursorPosition(0);
    }
    for (std::size_t i = 0; i < m_limits.size(); ++i) {
        const std::optional<double>& limit = edits.*limitMembers.at(i);
        m_limits.at(i)->setEnabled(figure.hasRanges);
        m_limits.at(i)->setText(limit ? exactText(rounded(*limit / figure.divisors.at(i / 2), 12)) : "");
    }
    listColours();
}

void StyleForm::listColours() {
    m_colours->clear();
    for (const auto& [name, usual] : m_figure.colours) {
        QPixmap swatch(14, 14);
        swatch.fill(m_style.colours.contains(name) ? QColor(m_style.colours.at(name)) : usual);
        m_colours->addItem(swatch, name);
    }
    m_colours->addItem("Usual colours");
    m_colours->setCurrentIndex(-1);
    m_colours->setEnabled(!m_figure.colours.empty());
}

void StyleForm::chooseColour(int index) {
    m_colours->setCurrentIndex(-1);
    if (index == std::ssize(m_figure.colours)) {
        m_style.colours.clear();
        listColours();
        emit changed();
        return;
    }
    auto* dialog = new QColorDialog(m_figure.colours[index].second, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::colorSelected, this,
            [this, name = m_figure.colours[index].first](const QColor& colour) {
                m_style.colours[name] = colour.rgb();
                listColours();
                emit changed();
            });
    dialog->open();
}

} // namespace sympatry
