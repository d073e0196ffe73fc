#include "source/sentences.hpp"

#include <catch2/catch.hpp>
#include <random>

#include "source/dependencies.hpp"

namespace cocogen::source {
namespace {

// The sentences, with a bar after each.
std::string cut(std::string_view text) {
  std::string shown;
  for (const Sentence& sentence : sentences(text)) {
    if (sentence.tokens.empty()) continue;
    shown.append(text.substr(sentence.begin(), sentence.end() - sentence.begin())) += '|';
  }
  return shown;
}

TEST_CASE("a full stop ends a sentence only before white space") {
  CHECK(cut("Check Nat.add. Check r.(f).\r\nCheck n.+1.") ==
        "Check Nat.add.|Check r.(f).|Check n.+1.|");
  CHECK(cut("Notation \"[ x ; .. ; y ]\" := (c x .. (c y n) .. ). auto... Qed.") ==
        "Notation \"[ x ; .. ; y ]\" := (c x .. (c y n) .. ).|auto...|Qed.|");
  CHECK(cut("\xEF\xBB\xBF"
            "Check 1. Check") == "Check 1.|Check|");
}

TEST_CASE("strings and comments hide full stops") {
  CHECK(cut(R"x(Check "a. ""b. (* ". (* c. (* d. *) "*)" e. *) Check (* f. *) 1.)x") ==
        R"x(Check "a. ""b. (* ".|Check (* f. *) 1.|)x");
  CHECK(sentences("Check 1. (* open").back().tokens.back().kind == Token::Kind::Unclosed);
}

TEST_CASE("bullets and braces are sentences") {
  CHECK(cut("Proof. - { auto. } + idtac. Qed.") == "Proof.|-|{|auto.|}|+|idtac.|Qed.|");
}

TEST_CASE("a notation's full stop does not end a definition") {
  CHECK(cut("CoFixpoint s := c (λ x. S x) s. Definition t := a +. S b. Let u := λ x. x. End S.") ==
        "CoFixpoint s := c (λ x. S x) s.|Definition t := a +. S b.|Let u := λ x. x.|End S.|");
  CHECK(cut("Definition t : nat. exact 1. Defined.") == "Definition t : nat.|exact 1.|Defined.|");
}

TEST_CASE("the command follows attributes and modifiers") {
  const auto all = sentences("Time Timeout 5 #[local, using=\"]\"] Polymorphic CoFixpoint f := g.");
  CHECK(all.front().word(0) == "CoFixpoint");
  CHECK_FALSE(all.front().undone());
  CHECK(sentences("Fail Check x.").front().undone());
}

TEST_CASE("requirements and loaded files are found") {
  const std::string text =
      "From Gen Require Import A sub.B(f, g). (* Require C. *) Require Export -(notations) My.D.\n"
      "Fail Require E. Load f. Load Verbose \"../g.v\".";
  const std::vector<Requirement> found = requirements(text);
  REQUIRE(found.size() == 3);
  CHECK(found[0].finds("Gen.A"));
  CHECK(found[0].finds("Gen.deep.A"));
  CHECK_FALSE(found[0].finds("General.A"));
  CHECK(found[1].finds("Gen.sub.B"));
  CHECK(found[2].finds("My.D"));
  CHECK_FALSE(found[2].finds("Your.My.D"));
  CHECK(loaded_files(text) == std::vector<std::string>{"f.v", "../g.v"});
}

TEST_CASE("every byte but white space is in one token or comment") {
  const std::vector<std::string> pieces{".",    " ",  "(*",   "*)",       "\"", "(",
                                        ")",    "#[", "]",    ":=",       "x",  "λ",
                                        "\xFF", "-",  "Let ", "Timeout ", "\n"};
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  for (int round = 0; round < 2000; ++round) {
    std::string text;
    for (auto count = random() % 20; count > 0; --count) text += pieces[random() % pieces.size()];
    std::string rest = text;
    for (const Sentence& sentence : sentences(text)) {
      for (const auto* tokens : {&sentence.tokens, &sentence.comments}) {
        for (const Token& token : *tokens) {
          REQUIRE(rest.substr(token.begin, token.text.size()) == token.text);
          rest.replace(token.begin, token.text.size(), token.text.size(), ' ');
        }
      }
    }
    REQUIRE(rest.find_first_not_of(" \n") == std::string::npos);
  }
}

}  // namespace
}  // namespace cocogen::source
