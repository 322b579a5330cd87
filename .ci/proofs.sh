#!/usr/bin/env bash
# Has Gappa and Sollya check a seeded sample of the exported proofs, and reject the planted faults.
# PROOF_SEED picks another sample.
source "$(dirname "$0")/common.sh"

if ! command -v gappa > /dev/null || ! command -v sollya > /dev/null; then
    command -v apt-get > /dev/null || fail "gappa or sollya is missing, and so is apt-get, which would install it"
    as_root=()
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update --quiet
    "${as_root[@]}" apt-get install --yes --quiet --no-install-recommends gappa sollya
fi

mvn --quiet -pl processor -am package -Dmaven.javadoc.skip -Pexhaustive -Dtest=PlantedFaultsTest -Dsurefire.failIfNoSpecifiedTests=false

# A script brings in those that it cites. The margins of the sines with no table take a minute each, so they stay out.
seed=${PROOF_SEED:-1}
while read -ra options; do
    echo "prove ${options[*]} --check --sample 4 --seed $seed"
    java -jar processor/target/*.jar prove "${options[@]}" --out "$scratch/proofs" --check --sample 4 --seed "$seed" \
        < /dev/null > "$scratch/output" 2>&1 || fail "$(cat "$scratch/output")"
done << 'END'
--period 2*pi
--fma=false
--n 1 --limb-bits 53
--limbs 3 --budget fast-path
--format binary32
--format binary32 --limbs 2
--period 360
--period ln(2)
--trig --only sine-steps --only short- --only large-
END
echo "Gappa and Sollya accept the sample."
