# Drives dune, Maven and Coq. docs/commands.md describes the targets.

PREFIX ?= $(HOME)/.local
LEARN ?= yes
GPU ?= no
DEBIAN_13 ?= /var/tmp/proxima-debian-13
DEBIAN_TESTING ?= /var/tmp/proxima-debian-testing
REHEARSAL ?= /var/tmp/proxima-rehearsal
LLAMA ?= /var/tmp/proxima-llama
DIST ?= target/dist
PLATFORM ?= $(shell scripts/platform)

# Recipes read the prefix from the environment, so that any path survives the shell.
export INSTALL_PREFIX := $(if $(filter ~/%,$(firstword $(PREFIX))),$(subst ~/,$(HOME)/,$(PREFIX)),$(PREFIX))

STAGE := _stage
PACKAGE := lib/coq-proxima
THEORY := lib/coq/user-contrib/Proxima
BUILT := target/dune/install/default/$(PACKAGE)

LIBTORCH := $(STAGE)/$(PACKAGE)/libtorch $(if $(filter yes,$(GPU)),$(STAGE)/$(PACKAGE)/libtorch-gpu)
MODEL := $(patsubst models/%,$(STAGE)/$(PACKAGE)/%,$(wildcard models/*.pt))
STAGED := $(STAGE)/bin/proxima $(STAGE)/$(PACKAGE)/proxima.jar $(STAGE)/$(THEORY)/Synth.vo \
  $(LIBTORCH) $(MODEL)

# Folders are prerequisites too, so that deleting a source rebuilds. An archive lacks some.
within = $(if $(wildcard $1),$(shell find $(wildcard $1)))
WIRE_SOURCES := protocol/proxima.capnp scripts/generate-wire $(call within,java/src/build)
JAVA_SOURCES := pom.xml $(WIRE_SOURCES) $(call within,java/src/main)
PLUGIN_SOURCES := dune dune-project $(WIRE_SOURCES) \
  $(call within,coq-plugin/src coq-plugin/compat coq-plugin/wire native)
OCAML_FILES := $(filter %.ml %.mli,$(call within,coq-plugin native))
COQ := coq-plugin/compat/coq
SELECT := coq-plugin/compat/select
SCRIPTS := bin/proxima .ci/run $(COQ) $(SELECT) $(filter-out %.tsv %.py,$(wildcard scripts/* benchmarks/*))

COQC := OCAMLPATH="$$PWD/$(STAGE)/lib$${OCAMLPATH:+:$$OCAMLPATH}" \
  $(COQ) c -q -no-glob -Q $(STAGE)/$(THEORY) Proxima

INSTALL := scripts/install $(STAGE) "$$INSTALL_PREFIX" $(LEARN)

MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.PHONY: all stage demo test test-opam test-trainer test-llama test-coq-8.20 test-rocq-9.2 lint format install uninstall \
  clean fetch dist trainer opam-install opam-install-gpu FORCE

all: $(STAGE)/.archived

stage: $(STAGED)

# The archive may fail to appear, which is only a warning, so a stamp stands for it.
$(STAGE)/.archived: $(STAGED)
	scripts/archive-classes $(STAGE)
	@touch $@

$(STAGE)/bin/proxima: bin/proxima
	scripts/copy . $(STAGE) $<

# A release archive has what Maven would make in bundle/, with libtorch for one platform.
ifneq ($(wildcard bundle),)
$(STAGE)/$(PACKAGE)/proxima.jar $(STAGE)/$(PACKAGE)/libtorch-gpu:
	@mkdir -p $(@D)
	test -e "bundle/$(@F)" && ln -sfn "$$PWD/bundle/$(@F)" $@

$(STAGE)/$(PACKAGE)/libtorch:
	@mkdir -p $(@D)
ifneq ($(wildcard bundle/libtorch-$(PLATFORM)),)
	ln -sfn "$$PWD/bundle/libtorch-$(PLATFORM)" $@
else
	@echo "Warning: this archive has no libtorch for this system, so the network will not run." >&2
	mkdir $@
endif
else
$(STAGE)/$(PACKAGE)/proxima.jar: $(JAVA_SOURCES)
	scripts/maven package -Dmaven.test.skip
	scripts/copy target $(@D) $(@F)

$(STAGE)/$(PACKAGE)/libtorch: pom.xml scripts/unpack-libtorch
	scripts/unpack-libtorch "$$(scripts/platform)" $@

$(STAGE)/$(PACKAGE)/libtorch-gpu: pom.xml scripts/unpack-libtorch
	scripts/unpack-libtorch linux-x86_64 $@ -gpu
endif

$(STAGE)/$(PACKAGE)/%.pt: models/%.pt
	scripts/copy $(<D) $(@D) $(@F)

# Its date changes only when another Coq comes first on the PATH.
target/coq: FORCE
	@$(COQ) supported
	@mkdir -p $(@D)
	@now="$$($(COQ) c --print-version) $$($(COQ) c -where)" && \
	  { [ "$$now" = "$$(cat $@ 2>/dev/null)" ] || echo "$$now" > $@; }

# The release profile inlines across modules. Its own folder keeps it from undoing `dune build`.
# Only what coqc loads is staged, and stripped: the rest names the checkout.
$(STAGE)/$(PACKAGE)/coq-version: $(PLUGIN_SOURCES) target/coq
	dune build --root . --profile release --build-dir "$$PWD/target/dune" @install
	scripts/copy $(BUILT) $(@D) META $$(cd $(BUILT) && echo */*.cmxs)
	strip -S $(@D)/*/*.cmxs
	$(COQ) version > $@

$(STAGE)/$(THEORY)/%.v: coq-plugin/theories/%.v
	scripts/copy $(<D) $(@D) $(@F)

$(STAGE)/$(THEORY)/Plugin.v: coq-plugin/theories/Plugin.v $(STAGE)/$(PACKAGE)/coq-version
	@mkdir -p $(@D)
	$(SELECT) coq-plugin/compat/prelude.v $< > $@

$(STAGE)/$(THEORY)/Plugin.vo: $(STAGE)/$(THEORY)/Plugin.v
	$(COQC) -noinit $<

$(STAGE)/$(THEORY)/Synth.vo: $(STAGE)/$(THEORY)/Synth.v $(STAGE)/$(THEORY)/Plugin.vo
	$(COQC) $<
	@rm -f $(@D)/.*.aux $(@D)/*.vos $(@D)/*.vok

demo:
	@scripts/prerequisites examples
	@$(MAKE) all
	@scripts/demo $(STAGE) examples/Demo.v

test:
	@scripts/prerequisites examples
	@$(MAKE) all
	dune runtest --root .
	mvn --batch-mode --no-transfer-progress test -Dproxima.prefix="$$PWD/$(STAGE)"

test-coq-8.20:
	scripts/in-debian trixie "$(DEBIAN_13)" make test

test-rocq-9.2:
	scripts/in-debian forky "$(DEBIAN_TESTING)" make test

test-opam:
	@scripts/prerequisites opam
	scripts/test-opam archive
	scripts/test-opam git

test-trainer: all trainer
	@scripts/prerequisites rehearsal
	scripts/test-trainer "$(DIST)" "$(REHEARSAL)"

test-llama: all
	@scripts/prerequisites rehearsal
	scripts/test-llama "$(LLAMA)"

lint:
	@scripts/prerequisites lint
	shellcheck $(SCRIPTS)
	flake8 --max-line-length 100 benchmarks scripts
	@scripts/check-indentation $(OCAML_FILES)
	dune build --root . @all
	mvn --batch-mode --no-transfer-progress -Plint test-compile

format:
	@scripts/prerequisites lint
	@ocp-indent --inplace $(OCAML_FILES)
	scripts/maven -Plint spotless:apply

install:
	@test -n "$$INSTALL_PREFIX" || { echo "PREFIX is empty; give a folder." >&2; exit 1; }
	@scripts/prerequisites
	@$(MAKE) all
	@$(INSTALL)
	@printf '\nProxima is installed. Add this line to your shell profile, and run it now:\n\n'
	@printf '  eval "$$("%s/bin/proxima" env)"\n\n' "$$(cd "$$INSTALL_PREFIX" && pwd)"
	@printf 'Then check it with `proxima doctor`, and start a Coq file with:\n\n'
	@printf '  From Proxima Require Import Synth.\n\n'

# opam's sandbox lets nothing write to the user's cache.
opam-install: stage
	XDG_CACHE_HOME="$$PWD/target/cache" $(INSTALL)
	scripts/opam-variables "$$INSTALL_PREFIX" > coq-proxima.config

opam-install-gpu: $(STAGE)/$(PACKAGE)/libtorch-gpu
	scripts/copy $(STAGE) "$$INSTALL_PREFIX" $(PACKAGE)/libtorch-gpu

# Building once fills Maven's own cache, which is all that opam's sandbox can read.
fetch:
	@scripts/prerequisites java
	@$(MAKE) --always-make $(STAGE)/$(PACKAGE)/proxima.jar $(LIBTORCH)

dist:
	@scripts/prerequisites dist
	@$(MAKE) $(STAGE)/$(PACKAGE)/proxima.jar $(filter %-gpu,$(LIBTORCH))
	scripts/unpack-libtorch $(PLATFORM) target/bundle/libtorch-$(PLATFORM)
	scripts/dist coq-proxima "$(DIST)" $(STAGE)/$(PACKAGE)/proxima.jar target/bundle/libtorch-$(PLATFORM)
ifeq ($(GPU),yes)
	scripts/dist coq-proxima-gpu "$(DIST)" $(STAGE)/$(PACKAGE)/libtorch-gpu
endif

trainer:
	@scripts/prerequisites trainer
	@$(MAKE) $(STAGE)/bin/proxima $(STAGE)/$(PACKAGE)/proxima.jar $(STAGE)/$(PACKAGE)/libtorch $(MODEL)
	scripts/pack-trainer $(STAGE) "$(DIST)"

uninstall:
	@test -n "$$INSTALL_PREFIX" || { echo "PREFIX is empty; give a folder." >&2; exit 1; }
	cd "$$INSTALL_PREFIX" && rm -rf bin/proxima $(PACKAGE) $(THEORY)

clean:
	rm -rf _build $(STAGE) target
