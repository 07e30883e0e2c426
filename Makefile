# Drives dune, Maven and coqc. docs/commands.md describes the targets.

PREFIX ?= $(HOME)/.local
LEARN ?= yes
GPU ?= no

# Recipes read the prefix from the environment, so that any path survives the shell.
export INSTALL_PREFIX := $(if $(filter ~/%,$(firstword $(PREFIX))),$(subst ~/,$(HOME)/,$(PREFIX)),$(PREFIX))

MVN := mvn --batch-mode --quiet -Dstyle.color=never
STAGE := _stage
PACKAGE := lib/coq-proxima
THEORY := lib/coq/user-contrib/Proxima
BUILT := target/dune/install/default/$(PACKAGE)

LIBTORCH := $(STAGE)/$(PACKAGE)/libtorch $(if $(filter yes,$(GPU)),$(STAGE)/$(PACKAGE)/libtorch-gpu)
MODEL := $(patsubst models/%,$(STAGE)/$(PACKAGE)/%,$(wildcard models/graph2tac.pt))

# Folders are prerequisites too, so that deleting a source rebuilds.
WIRE_SOURCES := protocol/proxima.capnp scripts/generate-wire $(shell find java/src/build)
JAVA_SOURCES := pom.xml $(WIRE_SOURCES) $(shell find java/src/main)
PLUGIN_SOURCES := dune dune-project $(WIRE_SOURCES) $(shell find coq-plugin/src coq-plugin/wire native)
OCAML_FILES := $(shell find coq-plugin native -name '*.ml' -o -name '*.mli')
SCRIPTS := bin/proxima .ci/run $(filter-out %.tsv,$(wildcard scripts/* benchmarks/*))

COQC := OCAMLPATH="$$PWD/$(STAGE)/lib$${OCAMLPATH:+:$$OCAMLPATH}" \
  coqc -q -no-glob -Q $(STAGE)/$(THEORY) Proxima

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.PHONY: all demo test lint format install uninstall clean

all: $(STAGE)/.archived

# The archive may fail to appear, which is only a warning, so a stamp stands for it.
$(STAGE)/.archived: $(STAGE)/bin/proxima $(STAGE)/$(PACKAGE)/proxima.jar $(STAGE)/$(THEORY)/Synth.vo \
  $(LIBTORCH) $(MODEL)
	scripts/archive-classes $(STAGE)
	@touch $@

$(STAGE)/bin/proxima: bin/proxima
	scripts/copy . $(STAGE) $<

$(STAGE)/$(PACKAGE)/proxima.jar: $(JAVA_SOURCES)
	$(MVN) package -Dmaven.test.skip
	scripts/copy target $(@D) $(@F)

$(STAGE)/$(PACKAGE)/libtorch: pom.xml scripts/unpack-libtorch
	scripts/unpack-libtorch linux-x86_64 $@

$(STAGE)/$(PACKAGE)/libtorch-gpu: pom.xml scripts/unpack-libtorch
	scripts/unpack-libtorch linux-x86_64-gpu $@

$(STAGE)/$(PACKAGE)/%.pt: models/%.pt
	scripts/copy $(<D) $(@D) $(@F)

# The release profile inlines across modules. Its own folder keeps it from undoing `dune build`.
# Only what coqc loads is staged, and stripped: the rest names the checkout.
$(STAGE)/$(PACKAGE)/coq-version: $(PLUGIN_SOURCES) $(shell command -v coqc)
	@mkdir -p target
	dune build --root . --profile release --build-dir "$$PWD/target/dune" @install
	scripts/copy $(BUILT) $(@D) META $$(cd $(BUILT) && echo */*.cmxs)
	strip -S $(@D)/*/*.cmxs
	coqc --print-version | cut -d ' ' -f 1 > $@

$(STAGE)/$(THEORY)/%.v: coq-plugin/theories/%.v
	scripts/copy $(<D) $(@D) $(@F)

$(STAGE)/$(THEORY)/Plugin.vo: $(STAGE)/$(THEORY)/Plugin.v $(STAGE)/$(PACKAGE)/coq-version
	$(COQC) -noinit $<

$(STAGE)/$(THEORY)/Synth.vo: $(STAGE)/$(THEORY)/Synth.v $(STAGE)/$(THEORY)/Plugin.vo
	$(COQC) $<
	@rm -f $(@D)/.*.aux $(@D)/*.vos $(@D)/*.vok

demo:
	@scripts/prerequisites
	@$(MAKE) all
	@scripts/demo $(STAGE) examples/Demo.v

test:
	@scripts/prerequisites
	@$(MAKE) all
	dune runtest --root .
	mvn --batch-mode --no-transfer-progress test -Dproxima.prefix="$$PWD/$(STAGE)"

lint:
	@scripts/prerequisites lint
	shellcheck $(SCRIPTS)
	@scripts/check-indentation $(OCAML_FILES)
	dune build --root . @all
	mvn --batch-mode --no-transfer-progress -Plint test-compile

format:
	@scripts/prerequisites lint
	@ocp-indent --inplace $(OCAML_FILES)
	$(MVN) -Plint spotless:apply

install:
	@test -n "$$INSTALL_PREFIX" || { echo "PREFIX is empty; give a folder." >&2; exit 1; }
	@scripts/prerequisites
	@$(MAKE) all
	@mkdir -p "$$INSTALL_PREFIX"
	scripts/copy $(STAGE) "$$INSTALL_PREFIX" bin lib
	scripts/archive-classes "$$INSTALL_PREFIX"
ifneq ($(LEARN),no)
	@echo "Learning the standard library. If you interrupt this, it resumes; LEARN=no skips it."
	@"$$INSTALL_PREFIX/bin/proxima" learn Coq --into "$$INSTALL_PREFIX/$(PACKAGE)/knowledge"
endif
	@printf '\nProxima is installed. Add this line to your shell profile, and run it now:\n\n'
	@printf '  eval "$$("%s/bin/proxima" env)"\n\n' "$$(cd "$$INSTALL_PREFIX" && pwd)"
	@printf 'Then check it with `proxima doctor`, and start a Coq file with:\n\n'
	@printf '  From Proxima Require Import Synth.\n\n'

uninstall:
	@test -n "$$INSTALL_PREFIX" || { echo "PREFIX is empty; give a folder." >&2; exit 1; }
	cd "$$INSTALL_PREFIX" && rm -rf bin/proxima $(PACKAGE) $(THEORY)

clean:
	rm -rf _build $(STAGE) target
