#include "views/export/figure_dialog.h"

#include "model/format.h"
#include "views/export/export_menu.h"
#include "views/export/figure_file.h"
#include "views/export/style_form.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QListWidget>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace sympatry {

FigureDialog::FigureDialog(ExportMenu& exports, std::vector<std::pair<QString, Figure>> figures, int chosen,
                           const FigureStyle& style)
    : QDialog(exports.parentWidget()), m_exports(exports), m_figures(std::move(figures)),
      m_list(new QListWidget), m_columns(countField(1, 4)), m_form(new StyleForm(style)),
      m_preview(new QLabel), m_status(plainLabel()), m_caption(new QPlainTextEdit) {
    setWindowTitle("Export Figure");
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1150, 720).boundedTo(screen()->availableSize() - QSize(40, 70)));
    m_list->setAccessibleName("Panels");
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    for (const auto& entry : m_figures)
        m_list->addItem(entry.first);
    for (int row = 0; row < m_list->count(); ++row)
        m_list->item(row)->setCheckState(row == chosen ? Qt::Checked : Qt::Unchecked);
    m_list->setCurrentRow(chosen);
    m_columns->setValue(2);
    auto* keep = new QPushButton("&Keep for Later");
    keep->setToolTip("Keep the highlighted figure in this list, to join it with one from another analysis");
    auto* panels = new QHBoxLayout;
    addLabelled(panels, "Panels &across", m_columns);
    panels->addWidget(keep);

    auto* controls = new QWidget;
    controls->setFixedWidth(22 * fontMetrics().height());
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins({});
    column->addWidget(plainLabel("Tick several to make lettered panels. Titles, ranges and colours are those "
                                 "of the highlighted one."));
    column->addWidget(m_list, 1);
    column->addLayout(panels);
    column->addWidget(m_form);
    auto* paper = new QScrollArea;
    paper->setBackgroundRole(QPalette::Dark);
    paper->setAlignment(Qt::AlignCenter);
    paper->setWidget(m_preview);
    m_preview->setAccessibleName("Preview at true size");
    m_status->setObjectName("figure status");
    auto* right = new QVBoxLayout;
    right->addWidget(paper, 1);
    m_caption->setAccessibleName("Caption");
    m_caption->setReadOnly(true);
    m_caption->setFixedHeight(6 * fontMetrics().lineSpacing());
    right->addWidget(m_caption);
    right->addWidget(m_status);
    right->addLayout(makeButtons());
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(controls);
    layout->addLayout(right, 1);
    for (QPushButton* button : findChildren<QPushButton*>())
        button->setAutoDefault(false);

    connect(keep, &QPushButton::clicked, this, [this] {
        emit kept(current());
        m_status->setText("Kept. It will be in this list from now on, whatever is analysed.");
    });
    connect(m_list, &QListWidget::currentRowChanged, this, [this] { m_form->showFigure(current()); });
    connect(m_list, &QListWidget::itemChanged, this, [this] {
        // The form edits a figure that can be seen.
        for (int row = 0; row < m_list->count() && m_list->currentItem()->checkState() != Qt::Checked; ++row)
            if (m_list->item(row)->checkState() == Qt::Checked)
                m_list->setCurrentRow(row);
        redraw();
    });
    connect(m_columns, &QSpinBox::valueChanged, this, &FigureDialog::redraw);
    connect(m_form, &StyleForm::changed, this, [this] {
        emit styleChanged(m_form->figureStyle());
        redraw();
    });
    for (const BackgroundTask* task : {&m_drawing, &m_copying})
        connect(task, &BackgroundTask::failed, m_status, &QLabel::setText);
    m_form->showFigure(current());
    redraw();
}

QLayout* FigureDialog::makeButtons() {
    auto* row = new QHBoxLayout;
    row->addStretch();
    const auto add = [&](const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(QString(text).remove('&'));
        connect(button, &QPushButton::clicked, this, act);
        row->addWidget(button);
    };
    add("Save Nu&mbers…", [this] {
        m_exports.save({.name = "Figure Numbers", .ready = true, .table = current().table}, this);
    });
    add("Copy Captio&n", [this] {
        QGuiApplication::clipboard()->setText(m_caption->toPlainText());
        m_status->setText("The caption is copied.");
    });
    add("&Copy Figure", [this] { copy(); });
    add("&Save Figure…", [this] { save(); });
    add("Close", [this] { close(); });
    connect(&m_exports, &ExportMenu::reported, m_status, &QLabel::setText);
    return row;
}

const Figure& FigureDialog::current() const {
    return m_figures[std::max(m_list->currentRow(), 0)].second;
}

std::vector<Figure> FigureDialog::ticked() const {
    std::vector<Figure> figures;
    for (int row = 0; row < m_list->count(); ++row)
        if (m_list->item(row)->checkState() == Qt::Checked)
            figures.push_back(m_figures[row].second);
    if (figures.empty())
        figures.push_back(current());
    return figures;
}

std::function<Drawing()> FigureDialog::sheet() const {
    return [figures = ticked(), style = m_form->figureStyle(), columns = m_columns->value()] {
        return layOutSheet(figures, style, columns);
    };
}

void FigureDialog::redraw() {
    struct Preview {
        QImage image;
        QString caption;
        QString status;
    };
    // Some screens report a size that cannot be true.
    const double reported = screen()->physicalDotsPerInch();
    m_drawing.start(
        [layOut = sheet(), figures = ticked(), style = m_form->figureStyle(),
         dpi = reported > 50 && reported < 400 ? reported : 96, density = devicePixelRatio()] {
            const Drawing drawing = layOut();
            QImage image = imageOf(drawing, dpi * density);
            image.setDevicePixelRatio(density);
            const QSizeF millimetres = drawing.size * 25.4 / 96;
            return Preview{
                image, captionOf(figures, style),
                QString("%1 × %2 mm, shown at true size. %3")
                    .arg(fixed(millimetres.width(), 0), fixed(millimetres.height(), 0), drawing.notice)};
        },
        [this](const Preview& drawn) {
            m_caption->setPlainText(drawn.caption);
            m_preview->setPixmap(QPixmap::fromImage(drawn.image));
            m_preview->adjustSize();
            m_status->setText(drawn.status);
        });
}

void FigureDialog::save() {
    const auto write = [layOut = sheet(), title = current().title, dpi = m_form->figureStyle().dpi](
                           const QString& path) { saveFigure(layOut(), title, dpi, path); };
    m_exports.save({.name = "Figure",
                    .ready = true,
                    .write = write,
                    .filters = {"PDF, vector (*.pdf)", "SVG, vector (*.svg)", "PNG (*.png)", "TIFF (*.tif)"}},
                   this);
}

void FigureDialog::copy() {
    m_copying.start(
        [layOut = sheet(), title = current().title, dpi = m_form->figureStyle().dpi] {
            const Drawing drawing = layOut();
            return std::pair(imageOf(drawing, dpi), svgOf(drawing, title));
        },
        [this](const std::pair<QImage, QByteArray>& made) {
            auto* both = new QMimeData;
            both->setImageData(made.first);
            both->setData("image/svg+xml", made.second);
            QGuiApplication::clipboard()->setMimeData(both);
            m_status->setText("Copied. Paste it into a document or a slide.");
        });
}

} // namespace sympatry
