#!/usr/bin/env bash
# Runs the Spark consumer in local mode, on loopback, under Java serialization and under Kryo.
source "$(dirname "$0")/common.sh"

install_packages
copy_consumer consumer-spark "$scratch/spark"
cd "$scratch/spark"
SPARK_LOCAL_DIRS=$scratch mvn --quiet "-Dmaven.repo.local=$repository" compile exec:exec | expect_output
echo "Spark's results equal a plain loop's."
