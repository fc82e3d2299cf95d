#include "framework/report/output/markup.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "framework/error.hpp"
#include "framework/recording/bytes.hpp"
#include "framework/report/output/text.hpp"

namespace rhythmlab::report {
namespace {

constexpr const char* style_sheet = R"(
body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: white; max-width: 60rem; margin: 2rem auto;
       padding: 0 1rem; }
h1, h2, h3 { line-height: 1.25; margin: 2.2rem 0 0.7rem; }
h3 { font-size: 1.05rem; }
p { max-width: 48rem; }
a { color: #0072b2; }
img { width: 100%; max-width: 50rem; }
.table { overflow-x: auto; }
table { border-collapse: collapse; border-top: 2px solid; border-bottom: 2px solid; font-size: 0.88rem; }
th, td { padding: 0.25rem 0.6rem; text-align: left; vertical-align: top; }
th { border-bottom: 1px solid; }
tbody tr:nth-child(even) { background: #f5f5f5; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
.small { font-size: 0.82rem; color: #555; margin: 0.4rem 0; }
.warning { border-left: 4px solid #d55e00; background: #fdf1e8; padding: 0.5rem 0.8rem; }
)";

constexpr const char* signature = "<!-- Written by rhythmlab, which will replace any edits. -->\n";

std::string address(const std::string& path) {
  std::string encoded;
  for (const char c : path) {
    const bool plain = std::isalnum(c & 0xff) != 0 || std::string_view("-_./").find(c) != std::string_view::npos;
    encoded += plain ? std::string(1, c) : fmt::format("%{:02X}", c & 0xff);
  }
  return encoded;
}

}  // namespace

Markup::Markup(const std::string& title)
    : html_(fmt::format("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                        "<title>{0}</title>\n<style>{1}</style>\n</head>\n<body>\n<h1>{0}</h1>\n",
                        html_text(title), style_sheet)),
      markdown_("# " + markdown_text(title) + "\n") {}

void Markup::heading(const std::string& text, int level) {
  html_ += fmt::format("<h{0}>{1}</h{0}>\n", level, html_text(text));
  markdown_ += fmt::format("\n{} {}\n", std::string(level, '#'), markdown_text(text));
}

void Markup::paragraphs(const std::string& text) {
  // YAML's folded style leaves one line break between paragraphs; its literal style also leaves those within them.
  const std::string separator = text.find("\n\n") != text.npos ? "\n\n" : "\n";
  for (std::size_t start = text.find_first_not_of(" \n"); start != text.npos;) {
    const std::size_t end = std::min(text.find(separator, start), text.find_last_not_of(" \n") + 1);
    html_ += "<p>" + html_text(text.substr(start, end - start)) + "</p>\n";
    markdown_ += "\n" + markdown_text(text.substr(start, end - start)) + "\n";
    start = text.find_first_not_of(" \n", end);
  }
}

void Markup::small_print(const std::string& text) {
  if (text.empty()) return;
  html_ += "<p class=\"small\">" + html_text(text) + "</p>\n";
  markdown_ += "\n<sub>" + markdown_text(text) + "</sub>\n";
}

void Markup::warning(const std::string& text) {
  html_ += "<p class=\"warning\">" + html_text(text) + "</p>\n";
  markdown_ += "\n> " + markdown_text(text) + "\n";
}

void Markup::table(const Table& table) {
  html_ += to_html(table);
  markdown_ += "\n" + to_markdown(table);
}

void Markup::picture(const std::string& file, const std::string& description) {
  html_ += fmt::format("<img src=\"{}\" alt=\"{}\">\n", address(file), html_text(description));
  markdown_ += fmt::format("\n![{}]({})\n", markdown_text(description), address(file));
}

void Markup::links(const Row& files) {
  Row html;
  Row markdown;
  for (const std::string& file : files) {
    html.push_back(fmt::format("<a href=\"{}\">{}</a>", address(file), html_text(file)));
    markdown.push_back(fmt::format("[{}]({})", markdown_text(file), address(file)));
  }
  html_ += "<p class=\"small\">" + join(html, " · ") + "</p>\n";
  markdown_ += "\n<sub>" + join(markdown, " · ") + "</sub>\n";
}

std::string Markup::html() const { return html_ + "</body>\n</html>\n" + signature; }

std::string Markup::markdown() const { return markdown_ + "\n" + signature; }

void refuse_to_replace(const std::filesystem::path& folder) {
  for (const char* name : {"README.md", "index.html"}) {
    if (std::filesystem::exists(folder / name) && read_bytes(folder / name).find(signature) == std::string::npos) {
      throw InputError((folder / name).string() +
                       ": a report would replace this file; move it, or choose another folder");
    }
  }
}

}  // namespace rhythmlab::report
