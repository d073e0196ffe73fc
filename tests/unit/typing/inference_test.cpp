#include <catch2/catch.hpp>

#include "core/components.hpp"
#include "typing/elaborated.hpp"

namespace cocogen::typing::test {
namespace {

TEST_CASE("types are instantiated at each use") {
  const Elaborated spec(only("x: stream (stream nat)", "nat", "let y := shead x in shead y"));
  CHECK(spec.fact("y").type->former == Former::Codata);
  CHECK(spec.fact("y").type->args[0]->name == "nat");
  CHECK(spec.fact("shead").reference.to == Refers::Destructor);
}

TEST_CASE("a function's variable gets its type from a later argument") {
  const Elaborated spec(only("l: list (stream nat)", "list nat", "map (fun s => size s) l"));
  CHECK(spec.fact("s").type->former == Former::Codata);
  CHECK(spec.fact("size").reference.to == Refers::Host);
}

TEST_CASE("a host name may have another type at each use") {
  CHECK(Elaborated(only("", "stream nat", "scons (any 0) (any f)")).errors().empty());
}

TEST_CASE("variables hide definitions, and Base.smap is smap") {
  const Elaborated spec(only("", "stream nat", "Base.smap (fun f => f) (scons 0 Main.f)"));
  CHECK(spec.fact("f").reference.to == Refers::Variable);
  CHECK(spec.definition().calls.size() == 2);
}

TEST_CASE("a name is standard only where it fits and nothing redefines it") {
  const auto meaning = [](const std::string& keys, const std::string& type,
                          const std::string& name) {
    return Elaborated(keys + only("l: " + type, type, name + " S l")).fact(name).reference.to;
  };
  CHECK(meaning("", "list nat", "map") == Refers::Standard);
  CHECK(meaning("", "stream nat", "map") == Refers::Host);
  CHECK(meaning("preamble: Fixpoint g n := match n with _ => 0 end with map f l := l.\n",
                "list nat", "map") == Refers::Host);
  CHECK(meaning("preamble: (* Definition map := 0. *)\n", "list nat", "map") == Refers::Standard);
  CHECK(meaning("preamble: Module M. Definition map := 0. End M.\n", "list nat", "map") ==
        Refers::Standard);
  CHECK(meaning("preamble: Module M. Definition map := 0. End M. Import M.\n", "list nat", "map") ==
        Refers::Host);
  CHECK(meaning("requires: [Coq.Lists.List, Coq.Lists.Streams]\n", "list nat", "map") ==
        Refers::Host);
  CHECK(meaning("requires: [Coq.Lists.Streams, Coq.Lists.List]\n", "list nat", "map") ==
        Refers::Standard);
  CHECK(meaning("requires: [Coq.Lists.Streams]\n", "list nat", "List.map") == Refers::Standard);
}

TEST_CASE("a lone name in a pattern is a variable unless a constructor is known") {
  const Elaborated spec("preamble: 'Inductive t := leaf | fork (l r : t).'\n" +
                        only("x: t", "nat", "match x, 0 with leaf, O => 0 | other, _ => 1 end"));
  CHECK(spec.fact("leaf").reference.to == Refers::Host);
  CHECK(spec.fact("O").reference.to == Refers::Host);
  CHECK(spec.fact("other").reference.to == Refers::Variable);
}

TEST_CASE("a preamble's alias of an existing type is codata") {
  const Elaborated spec(
      "preamble: Definition two := (t * t)%type.\n"
      "types: [{name: t, existing: true, constructors: [c: [d: t]]}]\n" +
      only("x: two", "t", "fst x"));
  CHECK(spec.fact("x").type->args.at(1)->former == Former::Codata);
}

TEST_CASE("only certain errors about codata are reported") {
  CHECK(Elaborated(only("", "stream nat", "scons 0 true")).errors() == "type-clash");
  CHECK(Elaborated(only("", "stream nat", "conil")).errors() == "type-clash");
  CHECK(Elaborated(only("x: A", "stream A", "x", "params: [A]")).errors() == "type-clash");
  CHECK(Elaborated(only("", "stream nat", "f 1")).errors() == "too-many-arguments");
  CHECK(Elaborated(only("", "stream nat", "scons true f")).errors().empty());
  CHECK(Elaborated(only("x: mine", "stream nat", "x")).errors().empty());
  CHECK(Elaborated(only("", "stream Z", "@scons Z (-1) (smap (A := Z) id f)")).errors().empty());
}

TEST_CASE("independent errors are all reported") {
  const Elaborated spec("definitions:\n" + entry("f", "", "stream nat", "(") +
                        entry("g", "", "stream nat", "stail f 0") + entry("h", "", "stream", "g"));
  CHECK(spec.errors() == "unexpected-token type-arity too-many-arguments");
}

TEST_CASE("level and steps hide args of those names") {
  const Elaborated spec(
      only("level: nat, steps: bool, x: stream nat", "stream nat", "x",
           "demand: [x: level], domain: steps = true, until: steps, bound: level"));
  const Definition& f = spec.definition();
  CHECK(f.demands.at(0).arg == 2);
  CHECK(f.facts.at(f.demands[0].expression.get()).reference.to == Refers::Host);
  CHECK(f.facts.at(f.until.get()).reference.to == Refers::Host);
  CHECK(f.facts.at(f.bound.get()).reference.variable == f.args[0].id);
}

TEST_CASE("a type that let doubles 60 times is not copied out") {
  std::string body;
  for (int i = 0; i < 60; ++i) body += "let x := (x, x) in ";
  CHECK(Elaborated(only("x: stream nat", "nat", body + "size (if b then x else x)"))
            .errors()
            .empty());
}

TEST_CASE("groups come after those that they use") {
  const Elaborated spec("definitions:\n" + entry("f", "", "stream nat", "g") +
                        entry("g", "", "stream nat", "scons 0 h") +
                        entry("h", "", "stream nat", "g", "measure: m") +
                        entry("m", "", "nat", "0"));
  const std::vector<Group>& groups = spec.module().groups;
  REQUIRE(groups.size() == 3);
  CHECK(groups[0].members == std::vector{&spec.definition("m")});
  CHECK(groups[1].members == std::vector{&spec.definition("g"), &spec.definition("h")});
  CHECK(groups[1].recursive);
  CHECK_FALSE(groups[2].recursive);
}

TEST_CASE("a cycle of 100,000 vertices is one component") {
  core::Graph graph(100000);
  for (std::size_t i = 0; i < graph.size(); ++i) graph[i] = {(i + 1) % graph.size()};
  CHECK(core::strong_components(graph).size() == 1);
  CHECK(core::strong_components({{1}, {2, 3}, {1}, {}}) == core::Graph{{3}, {1, 2}, {0}});
}

TEST_CASE("types are grouped, and dependent fields are passed on to their users") {
  const Elaborated spec(R"yaml(types:
  - {name: user, constructors: [u: [held: even]]}
  - {name: even, constructors: [e: [implicit X: Type, k: X -> odd]]}
  - {name: odd, constructors: [o: [below: list (nat * option even)]]}
  - {name: plain, constructors: [p: [after: plain]]}
)yaml");
  REQUIRE(spec.errors().empty());
  CHECK(spec.module().type_groups.at(0).size() == 2);
  CHECK(spec.module().types[0]->existential);
  CHECK_FALSE(spec.module().types[3]->existential);
}

TEST_CASE("a spec's type is a functor where it holds codata") {
  const Elaborated spec(R"yaml(functors: [{name: stream, instance: stream_spf}]
types: [{name: tree, constructors: [node: [tags: stream nat, below: stream tree]]}]
)yaml");
  REQUIRE(spec.errors().empty());
  const std::vector<Binding>& fields = spec.module().types[0]->constructors[0].fields;
  CHECK(fields[0].type->former == Former::Codata);
  CHECK(fields[1].type->former == Former::Functor);
}

TEST_CASE("the context is closed as a section is") {
  const Elaborated spec(
      "context: [A, g: A -> A, k: nat, positive: 0 < k, d: A]\ndefinitions:\n" +
      entry("f", "x: A", "stream A", "scons x (f (g x))") +
      entry("h", "g: nat", "stream A", "if k =? g then f d else smap (fun d => d) (h 0)") +
      entry("none", "", "nat", "0"));
  CHECK(spec.body() == "scons x (f g (g x))");
  CHECK(spec.definition().params.size() == 1);
  CHECK(spec.definition().hypotheses.empty());
  CHECK(spec.body("h") == "if k =? g then f g' d' else smap (fun d => d) (h g' k d' 0)");
  CHECK(spec.definition("h").hypotheses.at(0).name == "positive");
  CHECK(spec.definition("none").args.empty());
}

TEST_CASE("an assumed demand may name a function of the context") {
  const Elaborated spec("context: [k: nat, g: stream nat -> stream nat]\n" +
                        only("", "stream nat", "scons k (g f)", "assume: [g: level]"));
  CHECK(spec.definition().assumed.at(0).arg == 1);
}

}  // namespace
}  // namespace cocogen::typing::test
